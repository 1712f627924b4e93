import * as problems from "../issues/catalogue.ts";
import { fileError } from "../issues/report.ts";
import { SourceFile } from "../source/source-file.ts";

/** Decodes UTF-8 or UTF-16, with or without a byte-order mark. Nothing is ever replaced by U+FFFD. */
export function decodeText(bytes: Uint8Array, name: string): string {
  const encoding = detectEncoding(bytes);
  if (encoding === "UTF-32") throw fileError(problems.encoding("UTF-8 or UTF-16"), name, 1, 1);
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    const valid = new SourceFile({ path: name, name }, validPrefix(bytes, encoding));
    const { line, column } = valid.position(valid.text.length);
    throw fileError(problems.encoding(encoding.replace(/[LB]E$/, "")), name, line, column);
  }
}

// Without a mark, the YAML specification goes by the zero bytes of the first character.
function detectEncoding([first, second, third, fourth]: Uint8Array): string {
  if ((first === 0 && second === 0) || (third === 0 && fourth === 0)) return "UTF-32";
  if ((first === 0xff && second === 0xfe) || second === 0) return "UTF-16LE";
  if ((first === 0xfe && second === 0xff) || first === 0) return "UTF-16BE";
  return "UTF-8";
}

function validPrefix(bytes: Uint8Array, encoding: string): string {
  let text = "";
  for (let low = 0, high = bytes.length; low < high; ) {
    const middle = (low + high + 1) >> 1;
    try {
      text = new TextDecoder(encoding, { fatal: true }).decode(bytes.subarray(0, middle), { stream: true });
      low = middle;
    } catch {
      high = middle - 1;
    }
  }
  return text;
}

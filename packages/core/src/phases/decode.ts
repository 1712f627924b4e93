import { readFileSync, statSync } from "node:fs";
import * as problems from "../issues/catalogue.ts";
import { fileError } from "../issues/report.ts";
import { MAX_FILE_BYTES } from "../limits.ts";
import { SourceFile } from "../source-file.ts";

/** Reads and decodes a file. `name` is what messages call it. */
export function readText(path: string, name: string): string {
  let bytes: Uint8Array | undefined;
  try {
    if (statSync(path).size <= MAX_FILE_BYTES) bytes = readFileSync(path);
  } catch (error) {
    throw fileError(problems.unreadable((error as NodeJS.ErrnoException).code ?? "unknown error"), name);
  }
  if (!bytes) throw fileError(problems.limit("file"), name, 1, 1);
  return decode(bytes, name);
}

/** Decodes UTF-8 or UTF-16, with or without a byte-order mark. Nothing is ever replaced by U+FFFD. */
export function decode(bytes: Uint8Array, name: string): string {
  const encoding = detectEncoding(bytes);
  if (encoding === "UTF-32") throw fileError(problems.encoding("UTF-8 or UTF-16"), name, 1, 1);
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    const valid = new SourceFile(name, validPrefix(bytes, encoding));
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

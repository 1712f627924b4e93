// Values that were changed on their way in, by a file's syntax or by a tool. Nero says so, and leaves them as they are.
import { problems, type Reading } from "@nero/core";
import { parseJson } from "../files/disk.ts";
import type { EnvLine } from "./lines.ts";

type Damage = [problem: problems.Problem, at?: EnvLine];

/** `lines` are those of `.env` that the reading has met: the one that it took, or blank ones. */
export function damageOf(reading: Reading, lines: EnvLine[]): Damage[] {
  const ofLines = lines.flatMap((line): Damage[] => {
    const problem = damageOfLine(line);
    return problem ? [[problem, line]] : [];
  });
  const problem = damageOfText(reading);
  return problem ? [...ofLines, [problem, lines[0]]] : ofLines;
}

function damageOfLine({ name, value, written, comment }: EnvLine): problems.Problem | undefined {
  if (/^["'`]?-----BEGIN /.test(value) && !value.includes("-----END ")) return problems.cutKey(name);
  // After nothing, several words are a comment. So is whatever has a space on either side of its `#`.
  const isCut = written ? /^#\S/.test(comment) && written === value : /^#\S+(?:\s+#.*|\s*)$/.test(comment);
  return isCut ? problems.cutAtHash(name) : undefined;
}

function damageOfText({ variable: { format, coercer }, found }: Reading): problems.Problem | undefined {
  if (!found || coercer?.custom) return undefined;
  const { name, text, source } = found;
  const isJson = (): boolean => parseJson(text) !== undefined;
  // Quotes that are left in a `.env` file were put inside others on purpose, and a JSON string has its own.
  const isQuoted = /^(?:"[^"]*"|'[^']*')$/.test(text) || /^(["'])[[{].*[\]}]\1$/s.test(text);
  if (isQuoted && !source.places && !(format === "json" && isJson())) return problems.leftQuotes(name);
  const isTrimmed = coercer && coercer.name !== "array";
  if (!isTrimmed && /^[^\r\n]+(?:\r?\n|\r)$/.test(text)) return problems.finalLineEnd(name);
  if ((format === "array" || format === "hash") && /^\s*[[{]/.test(text) && isJson())
    return problems.jsonForList(name, format);
  const isWhole = format === "integer" || format === "bytes" || format === "port";
  return isWhole && /^-?\d(?:\.\d+)?e\+?\d+$/i.test(text.trim()) ? problems.exponent(name) : undefined;
}

import type { Value } from "../../../model/value.ts";
import { variablesOf } from "../../../model/values.ts";
import type { Field } from "./fields.ts";

/** The JSDoc of a key: its YAML comment, the variables that it reads, and whether it is server-only. */
export function docComment({ comment, values }: Field, indent: string): string {
  const isPlain = values.every(isPublicConstant);
  if (!comment && isPlain) return "";
  const lines = comment ? comment.split(/[\n\u2028\u2029]/) : [];
  if (!isPlain) {
    const variables = variablesOf(values).map((name) => `\`${name}\``);
    const origin = variables.length ? `From ${variables.join(", ")}.` : "";
    lines.push(values.some((value) => value.serverOnly) ? `${origin} Server only.` : origin);
  }
  const texts = lines.map(asText).filter(Boolean);
  if (texts.length < 2) return texts.length ? `${indent}/** ${texts[0]} */\n` : "";
  return `${indent}/**\n${texts.map((text) => `${indent} * ${text}\n`).join("")}${indent} */\n`;
}

function isPublicConstant({ isConstant, serverOnly }: Value): boolean {
  return isConstant && !serverOnly;
}

/** A comment must not end the doc comment, hold spaces that linters refuse, or be a directive such as `@internal`. */
function asText(line: string): string {
  if (!/[^ -)+-?A-~]|-(?:ignore|disable)/.test(line)) return line.trim();
  return line
    .replace(/[\s\u0085\u180e\u200b]/g, " ")
    .trim()
    .replaceAll("*/", "*\\/")
    .replace(/@(?=ts-|internal|jsx)/gi, "(at)")
    .replace(/-(?=ignore|disable)/g, "\\-");
}

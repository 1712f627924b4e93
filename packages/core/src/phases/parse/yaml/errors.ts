import type { YAMLError } from "yaml";
import * as problems from "../../../issues/catalogue.ts";
import type { Report } from "../../../issues/report.ts";
import type { SourceFile } from "../../../source/source-file.ts";
import type { YamlEvent } from "../events.ts";
import { ODD_SPACE } from "../tree/near-misses.ts";

const ODD_LAYOUT = new RegExp(`^[ -]*(?:[\\w?./][\\w?./-]*:)?${ODD_SPACE.source}`, "gm");

/**
 * Reports the errors of `yaml` in our words, one for each line. A tab, an odd space or a fence upsets the lines
 * around it too, so from there on only what has a known cause is reported.
 */
export function reportYamlErrors(
  errors: YAMLError[],
  events: YamlEvent[],
  source: SourceFile,
  report: Report,
): void {
  const lineOf = (offset: number): number => source.position(offset).line;
  const found = new Map<number, { offset: number; hint?: problems.SyntaxHint; error?: YAMLError }>();
  for (const { 0: text, index } of withoutQuotedText(events, source.text).matchAll(ODD_LAYOUT)) {
    found.set(lineOf(index), { offset: index + text.length - 1, hint: "oddSpace" });
  }
  for (const error of errors) {
    const [offset] = error.pos;
    if (!found.has(lineOf(offset)))
      found.set(lineOf(offset), { offset, hint: hintFor(error, source), error });
  }

  const inOrder = [...found].sort(([a], [b]) => a - b);
  const [upsetAt = Number.POSITIVE_INFINITY] =
    inOrder.find(([, { hint }]) => hint === "tab" || hint === "oddSpace" || hint === "fence") ?? [];
  for (const [line, { offset, hint, error }] of inOrder) {
    if (hint) report.error(problems.nearMiss(hint), source.span(offset));
    else if (error && line < upsetAt - 1) report.error(problems.syntax(leadOf(error)), source.span(offset));
  }
}

/** A message of `yaml` may quote the text: after a colon, or as a bad escape. */
function leadOf({ code, message }: YAMLError): string {
  return code === "BAD_DQ_ESCAPE" ? "Invalid escape sequence" : message.replace(/: .*/s, "");
}

/** Blanks out quoted and block scalars, in which any character may stand. */
function withoutQuotedText(events: YamlEvent[], text: string): string {
  let masked = "";
  for (const event of events) {
    if (event.kind !== "scalar" || event.isPlain || event.start < masked.length) continue;
    masked +=
      text.slice(masked.length, event.start) + text.slice(event.start, event.end).replace(/[^\n]/g, "x");
  }
  return masked + text.slice(masked.length);
}

function hintFor({ code, pos: [offset] }: YAMLError, source: SourceFile): problems.SyntaxHint | undefined {
  const { line, column } = source.position(offset);
  const text = source.line(line)?.slice(Math.max(0, column - 500), column + 500) ?? "";
  if (/^ *(```|~~~)/.test(text)) return "fence";
  if (code === "TAB_AS_INDENT" || /^ *\t/.test(text)) return "tab";
  if (code === "MULTIPLE_TAGS") return text.includes("!secret") ? "secretAndTag" : "twoTags";
  if (code === "ALIAS_PROPS") return "taggedAlias";
  if (text.includes("<%")) return "erb";
  if (/(?:[[,:] {0,9}|![\w/?]{1,40} )[“„‘]/.test(text)) return "curlyQuotes";
  if (source.text[offset] === "%" && code !== "BAD_DIRECTIVE") return "percent";
  if (ODD_SPACE.test(text)) return "oddSpace";
  if (/[[{](?:[^"'#]*[^"'#$])?\$\{/.test(text)) return "dollar";
  return code === "BAD_SCALAR_START" ? "reserved" : undefined;
}

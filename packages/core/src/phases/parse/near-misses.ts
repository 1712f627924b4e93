// Recognises what people write by mistake, so that the message can name the cause.
import { type Document, type Scalar, visit, type YAMLError } from "yaml";
import * as problems from "../../issues/catalogue.ts";
import type { Report } from "../../issues/report.ts";
import type { KeyPath } from "../../key-path.ts";
import type { SourceFile } from "../../source-file.ts";

const ODD = "[\\u00a0\\u2000-\\u200b\\u202f\\u3000\\ufeff]";
const HAS_ODD_SPACE = new RegExp(ODD);
const ODD_STRUCTURE = new RegExp(`^-?${ODD}|:${ODD}`);
const ODD_EDGE = new RegExp(`^${ODD}|${ODD}$`);
const ODD_LINE_START = new RegExp(`\\n *-?${ODD}`);
const ODD_LAYOUT = new RegExp(`^[ -]*(?:[\\w?./][\\w?./-]*:)?${ODD}`, "gm");
const CURLY_QUOTE = /^[“”„‘’‚]/;
const SUSPECT = new RegExp(`<%|${CURLY_QUOTE.source}|${ODD}`);

/**
 * Reports the errors of `yaml` in our words, one for each line. A tab or an odd space upsets the lines
 * around it too, so from there on only what has a known cause is reported.
 */
export function reportYamlErrors(errors: YAMLError[], document: Document, report: Report): void {
  const { source } = report;
  const lineOf = (offset: number): number => source.position(offset).line;
  const found = new Map<number, { offset: number; hint?: problems.SyntaxHint; error?: YAMLError }>();
  for (const { 0: text, index } of withoutQuotedText(document, source.text).matchAll(ODD_LAYOUT)) {
    found.set(lineOf(index), { offset: index + text.length - 1, hint: "oddSpace" });
  }
  for (const error of errors) {
    const [offset] = error.pos;
    if (!found.has(lineOf(offset)))
      found.set(lineOf(offset), { offset, hint: hintFor(error, source), error });
  }

  const inOrder = [...found].sort(([a], [b]) => a - b);
  const [upsetAt = Number.POSITIVE_INFINITY] =
    inOrder.find(([, { hint }]) => hint === "tab" || hint === "oddSpace") ?? [];
  for (const [line, { offset, hint, error }] of inOrder) {
    if (hint) report.error(problems.nearMiss(hint), offset);
    // The message of `yaml` may quote the text, so only its lead is kept.
    else if (error && line < upsetAt - 1) {
      report.error(problems.syntax(error.message.replace(/(: |(?<=escape sequence) ).*/s, "")), offset);
    }
  }
}

/** Blanks out quoted and block scalars, in which any character may stand. */
function withoutQuotedText(document: Document, text: string): string {
  let masked = "";
  visit(document, {
    Scalar(_, { type, range }): void {
      if (type === "PLAIN" || !range || range[0] < masked.length) return;
      masked += text.slice(masked.length, range[0]) + text.slice(range[0], range[1]).replace(/[^\n]/g, "x");
    },
  });
  return masked + text.slice(masked.length);
}

function hintFor({ code, pos: [offset] }: YAMLError, source: SourceFile): problems.SyntaxHint | undefined {
  const { line, column } = source.position(offset);
  const text = source.line(line)?.slice(Math.max(0, column - 500), column + 500) ?? "";
  if (code === "TAB_AS_INDENT" || /^ *\t/.test(text)) return "tab";
  if (code === "MULTIPLE_TAGS") return text.includes("!secret") ? "secretAndTag" : "twoTags";
  if (code === "ALIAS_PROPS") return "taggedAlias";
  if (text.includes("<%")) return "erb";
  if (/(?:[[,:] {0,9}|![\w/?]{1,40} )[“„‘]/.test(text)) return "curlyQuotes";
  if (source.text[offset] === "%" && code !== "BAD_DIRECTIVE") return "percent";
  if (HAS_ODD_SPACE.test(text)) return "oddSpace";
  if (/!env\S* *\[ *\$\{/.test(text)) return "dollar";
  return code === "BAD_SCALAR_START" ? "reserved" : undefined;
}

/** Looks for mistakes that are valid YAML, and would otherwise be read as text. */
export function checkScalar(
  scalar: Scalar.Parsed,
  role: "key" | "argument" | "value",
  report: Report,
  path: KeyPath,
): void {
  const { source: text, range } = scalar;
  if (!SUSPECT.test(text)) return;
  const [offset, end] = range;
  if (text.includes("<%") && text.includes("%>")) {
    report.warn(problems.erb(/ENV(?:\[|\.fetch[( ]) ?["'](\w+)/.exec(text)?.[1]), offset, path);
  }
  if (scalar.type !== "PLAIN") return;
  if (role === "argument" && CURLY_QUOTE.test(text))
    report.error(problems.nearMiss("curlyQuotes"), offset, path);
  if (!HAS_ODD_SPACE.test(text)) return;

  const whole = report.source.text;
  let lineStart = offset;
  while (whole[lineStart - 1] === " ") lineStart--;
  const startsLine = lineStart === 0 || whole[lineStart - 1] === "\n";
  const continued = whole.slice(offset, end).search(ODD_LINE_START);
  const isPadded = ODD_EDGE.test(text);
  if (continued >= 0) report.error(problems.nearMiss("oddSpace"), offset + continued + 1, path);
  else if (((startsLine || role === "key") && ODD_STRUCTURE.test(text)) || (role !== "value" && isPadded)) {
    report.error(problems.nearMiss("oddSpace"), offset, path);
  } else if (isPadded) report.warn(problems.paddedValue(), offset, path);
}

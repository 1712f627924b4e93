// Mistakes that are valid YAML, and would otherwise be misread without a word.
import * as problems from "../../../issues/catalogue.ts";
import type { Report } from "../../../issues/report.ts";
import type { KeyPath } from "../../../source/key-path.ts";
import type { ScalarEvent } from "../events.ts";

export const ODD_SPACE: RegExp = /[\u00a0\u2000-\u200b\u202f\u3000\ufeff]/;
const ODD = ODD_SPACE.source;
const ODD_STRUCTURE = new RegExp(`^-?${ODD}|:${ODD}`);
const ODD_EDGE = new RegExp(`^${ODD}|${ODD}$`);
const ODD_LINE_START = new RegExp(`\\n *-?${ODD}`);
const CURLY_QUOTE = /^[“”„‘’‚]/;
/**
 * `${NAME}`, `${NAME:-default}`, or `$NAME` as a whole or as a part of a path or URL. Templates for text tend to have
 * lower-case names.
 */
const SHELL_VARIABLE = /(?<![$\\])\$\{([A-Z_][A-Z\d_]*)[-}:=?+]|(?:^|[/:@])\$([A-Z_][A-Z\d_]{2,})(?:$|[/:@])/;
const SUSPECT = new RegExp(`<%|\\$|^@|^(?:-?0\\d|\\+|\\d+[eE]|\\d{10,}\\.)|${CURLY_QUOTE.source}|${ODD}`);

/** Where a node stands in the tree. */
export interface Place {
  path: KeyPath;
  inSecret: boolean;
  /** The tag that the node is an argument of. */
  tag?: string;
  isKey?: boolean;
  /** It has a standard tag such as `!!str`, which says that it is meant as it stands. */
  isTyped?: boolean;
}

export function checkScalar(scalar: ScalarEvent, place: Place, report: Report): void {
  const { text } = scalar;
  if (!SUSPECT.test(text)) return;
  const { path, tag } = place;
  if (!place.isTyped) checkTemplates(scalar, place, report);
  if (!scalar.isPlain) return;
  if (text.startsWith("@") && tag !== "uri") report.error(problems.nearMiss("reserved"), scalar);
  // Other tags decide for themselves: most take a number as it is written.
  const isNumber =
    !place.isKey &&
    !place.isTyped &&
    (!tag || tag === "secret" || tag === "if" || tag === "case") &&
    typeof scalar.value !== "string";
  if (isNumber && isNoNumber(scalar)) report.warn(problems.lostDigits(text), scalar, path);
  else if (isNumber && looksLikeId(scalar)) report.warn(problems.changedNumber(), scalar, path);
  if (tag && CURLY_QUOTE.test(text)) report.error(problems.nearMiss("curlyQuotes"), scalar, path);
  if (ODD_SPACE.test(text)) checkSpaces(scalar, place, report);
}

function checkTemplates(scalar: ScalarEvent, { path, inSecret }: Place, report: Report): void {
  const { text, source, start, end, tag } = scalar;
  const written = source.text.slice(start, end);
  const shown = (name: string | undefined): string => (!inSecret && name) || "NAME";
  if (written.includes("<%") && text.includes("%>")) {
    report.warn(problems.erb(shown(/ENV(?:\[|\.fetch[( ]) ?["'](\w+)/.exec(text)?.[1]), !!tag), scalar, path);
  }
  // A bare `$WORD` may be a password: it is not quoted, and in a secret it is no doubt at all.
  const shell = written.includes("$") && SHELL_VARIABLE.exec(text);
  if (shell && (shell[1] || !inSecret))
    report.warn(problems.shellVariable(shown(shell[1]), !!tag), scalar, path);
}

/** `0644`, a phone number with its `+`, or a hash such as `1234e567`. YAML 1.1 means the first as octal. */
function isNoNumber({ text, value }: ScalarEvent): boolean {
  if (/^[-+]?0\d+$/.test(text)) return Number(value) === Number(text);
  return /^\+\d{7,}$/.test(text) || (/^\d+e\d+$/.test(text) && value === Number.POSITIVE_INFINITY);
}

/** A short hash such as `4848e1`, or two long runs of digits with a dot between them. */
function looksLikeId({ text, value }: ScalarEvent): boolean {
  return (
    /^\d{2,}[1-9]e\d+$|^\d{10,}\.\d+$/i.test(text) &&
    String(value) !== text.replace(/\.?0+$/, "") &&
    String(value) !== text
  );
}

function checkSpaces(scalar: ScalarEvent, { path, tag, isKey }: Place, report: Report): void {
  const { text, source, start, end } = scalar;
  let lineStart = start;
  while (source.text[lineStart - 1] === " ") lineStart--;
  const startsLine = lineStart === 0 || source.text[lineStart - 1] === "\n";
  const continued = source.text.slice(start, end).search(ODD_LINE_START);
  const isPadded = ODD_EDGE.test(text);
  if (continued >= 0) report.error(problems.nearMiss("oddSpace"), source.span(start + continued + 1), path);
  else if (((startsLine || isKey) && ODD_STRUCTURE.test(text)) || ((isKey || tag) && isPadded)) {
    report.error(problems.nearMiss("oddSpace"), scalar, path);
  } else if (isPadded) report.warn(problems.paddedValue(), scalar, path);
}

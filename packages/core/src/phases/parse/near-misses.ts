// Mistakes that are valid YAML, and would otherwise be read as text.
import * as problems from "../../issues/catalogue.ts";
import type { Report } from "../../issues/report.ts";
import type { KeyPath } from "../../source/key-path.ts";
import type { ScalarEvent } from "./events.ts";

export const ODD_SPACE: RegExp = /[\u00a0\u2000-\u200b\u202f\u3000\ufeff]/;
const ODD = ODD_SPACE.source;
const ODD_STRUCTURE = new RegExp(`^-?${ODD}|:${ODD}`);
const ODD_EDGE = new RegExp(`^${ODD}|${ODD}$`);
const ODD_LINE_START = new RegExp(`\\n *-?${ODD}`);
const CURLY_QUOTE = /^[“”„‘’‚]/;
const SUSPECT = new RegExp(`<%|^@|${CURLY_QUOTE.source}|${ODD}`);

/** Where a node stands in the tree. */
export interface Place {
  path: KeyPath;
  isSecret: boolean;
  /** The tag that the node is an argument of. */
  tag?: string;
  isKey?: boolean;
}

export function checkScalar(scalar: ScalarEvent, place: Place, report: Report): void {
  const { text } = scalar;
  if (!SUSPECT.test(text)) return;
  const { path, tag } = place;
  if (text.includes("<%") && text.includes("%>")) {
    report.warn(problems.erb(/ENV(?:\[|\.fetch[( ]) ?["'](\w+)/.exec(text)?.[1]), scalar, path);
  }
  if (!scalar.isPlain) return;
  if (text.startsWith("@") && tag !== "uri") report.error(problems.nearMiss("reserved"), scalar);
  if (tag && CURLY_QUOTE.test(text)) report.error(problems.nearMiss("curlyQuotes"), scalar, path);
  if (ODD_SPACE.test(text)) checkSpaces(scalar, place, report);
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

// People write a closing bracket directly beneath its key. `yaml` allows that for the outermost bracket, and
// js-yaml wants one space more.
import type * as JsYaml from "js-yaml";
import { decline } from "./decline.ts";

const LONE_BRACKET = /^ *[\]}](?=[ \t]+#|[ \t]*$)/gm;
/** What follows a bracket that closes an inner collection. */
const MORE_OF_FLOW = /(?:\s|#[^\n]*\n)*[,:\]}]/y;
const OFFSETS = [
  "start",
  "valueStart",
  "valueEnd",
  "anchorStart",
  "anchorEnd",
  "tagStart",
  "tagEnd",
] as const;

type Offsets = Partial<Record<(typeof OFFSETS)[number], number>>;

/** Parses the text with a space before each such bracket, and gives the events with the offsets of `text`. */
export function parseWithBracketsIndented(
  text: string,
  parse: (text: string) => JsYaml.Event[],
): JsYaml.Event[] {
  /** Where the spaces stand in the new text. */
  const spaces: number[] = [];
  const indented = text.replace(LONE_BRACKET, (line: string, offset: number) => {
    MORE_OF_FLOW.lastIndex = offset + line.length;
    if (MORE_OF_FLOW.test(text)) return line;
    spaces.push(offset + spaces.length);
    return ` ${line}`;
  });
  if (!spaces.length) decline("a broken text");

  const events = parse(indented);
  let passed = 0;
  for (const event of events as Offsets[]) {
    const { valueStart = -1 } = event;
    const last = Math.max(...OFFSETS.map((name) => event[name] ?? -1));
    const before = passed;
    while ((spaces[passed] ?? last) < last) passed++;
    if (passed > before && valueStart >= 0 && (spaces[passed - 1] as number) >= valueStart)
      decline("a bracket in a scalar");
    for (const name of OFFSETS) if ((event[name] ?? -1) >= 0) (event[name] as number) -= passed;
  }
  return events;
}

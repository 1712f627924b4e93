import { type Event, parseEvents } from "js-yaml";
import { MAX_DEPTH } from "../../../source/limits.ts";
import type { SourceFile } from "../../../source/source-file.ts";
import type { YamlEvent } from "../events.ts";
import { parseWithBracketsIndented } from "./brackets.ts";
import { placeComments } from "./comments.ts";
import { convertEvents } from "./events.ts";

/** The two libraries count depth in different ways, so whatever comes near the limit is left to `yaml`. */
const MAX_FAST_DEPTH = MAX_DEPTH / 2;
/** An end marker, or an indented start marker. */
const ODD_MARKER = /^(?:\.\.\.| +---\s)/m;
const TAB_IN_INDENT = /^[ ?:-]*\t/m;

/**
 * Reads YAML 1.2 with js-yaml, and gives the very events that `yaml` would. It gives `undefined` for a text
 * that is broken, or that the two might read differently.
 */
export function readFast(source: SourceFile): YamlEvent[] | undefined {
  const { text } = source;
  if (text.includes("\ufeff") || ODD_MARKER.test(text)) return undefined;
  if (text.includes("\t") && TAB_IN_INDENT.test(text)) return undefined;
  try {
    const events = convertEvents(eventsIn(text), source);
    if (text.includes("#")) placeComments(events, text);
    return events;
  } catch {
    return undefined;
  }
}

function eventsIn(text: string): Event[] {
  const parse = (input: string): Event[] => parseEvents(input, { maxDepth: MAX_FAST_DEPTH });
  try {
    return parse(text);
  } catch {
    return parseWithBracketsIndented(text, parse);
  }
}

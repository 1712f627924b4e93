import { MAX_FORM_LENGTH, patternOf } from "./escapes.ts";

/** A longer text is known by its start. */
const MAX_NEEDLE_LENGTH = 1000;
/** The engine refuses an expression that is too large. */
const MAX_PATTERN_LENGTH = 60_000;

export interface Find<Needle> {
  needle: Needle;
  line: number;
}

/** Takes the next piece of one content, and gives the needles that it has not found before. */
export type Search<Needle> = (chunk: string | Uint8Array) => Find<Needle>[];

interface Group<Needle> {
  any: RegExp;
  members: { needle: Needle; pattern: string; exact?: RegExp }[];
}

/** Looks for many texts at once, each in all of its escaped forms. */
export class Finder<Needle extends { text: string }> {
  readonly #groups: Group<Needle>[];
  /** How much of the content has to be kept for a text that lies across two pieces. */
  readonly #overlap: number;

  constructor(needles: Needle[]) {
    const batches: Group<Needle>["members"][] = [];
    let room = 0;
    for (const needle of needles) {
      const pattern = patternOf(startOf(needle.text));
      room -= pattern.length;
      if (room < 0) {
        batches.push([]);
        room = MAX_PATTERN_LENGTH - pattern.length;
      }
      batches.at(-1)?.push({ needle, pattern });
    }
    this.#groups = batches.map((members) => ({
      members,
      any: new RegExp(members.map(({ pattern }) => pattern).join("|"), "g"),
    }));
    this.#overlap =
      MAX_FORM_LENGTH * needles.reduce((most, { text }) => Math.max(most, startOf(text).length), 0);
  }

  find(content: string | Uint8Array): Find<Needle>[] {
    return this.start()(content);
  }

  /** Starts on a content that may be endless. It keeps only its last few kilobytes. */
  start(): Search<Needle> {
    const found = new Set<Needle>();
    let kept = "";
    let firstLine = 1;
    return (chunk: string | Uint8Array): Find<Needle>[] => {
      if (kept.length > this.#overlap) {
        firstLine += linesIn(kept, kept.length - this.#overlap);
        kept = kept.slice(-this.#overlap);
      }
      kept +=
        typeof chunk === "string"
          ? chunk
          : Buffer.from(chunk.buffer, chunk.byteOffset, chunk.length).toString("latin1");
      const finds = this.#groups.flatMap((group) => newMatches(group, kept, found));
      return finds.map(([needle, offset]) => ({ needle, line: firstLine + linesIn(kept, offset) }));
    };
  }
}

function newMatches<Needle>(
  { any, members }: Group<Needle>,
  text: string,
  found: Set<Needle>,
): [Needle, number][] {
  const matches: [Needle, number][] = [];
  let wanted = members.filter(({ needle }) => !found.has(needle));
  any.lastIndex = 0;
  for (let match = wanted.length && any.exec(text); match; match = wanted.length && any.exec(text)) {
    // One text may start with another, or stand inside it.
    for (const member of wanted) {
      member.exact ??= new RegExp(member.pattern, "y");
      member.exact.lastIndex = match.index;
      if (member.exact.test(text) && found.add(member.needle)) matches.push([member.needle, match.index]);
    }
    wanted = wanted.filter(({ needle }) => !found.has(needle));
    any.lastIndex = match.index + 1;
  }
  return matches;
}

function startOf(text: string): string {
  return text.slice(0, MAX_NEEDLE_LENGTH).replace(/[\ud800-\udbff]$/, "");
}

function linesIn(text: string, end: number): number {
  let count = 0;
  for (let at = text.indexOf("\n"); at >= 0 && at < end; at = text.indexOf("\n", at + 1)) count++;
  return count;
}

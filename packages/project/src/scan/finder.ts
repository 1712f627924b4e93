import { Anchors, GRAM } from "./anchors.ts";
import { type Form, formsOfText, MAX_FORM_LENGTH } from "./escapes.ts";

/** A longer text is known by its start. */
const MAX_NEEDLE_LENGTH = 400;

export interface Find<Needle> {
  needle: Needle;
  line: number;
}

/** Takes the next piece of one content, and gives the needles that it has not found before. */
export type Search<Needle> = (chunk: string | Uint8Array) => Find<Needle>[];

interface Target<Needle> extends Form {
  needle: Needle;
  /** Compiling it takes milliseconds, so that waits until plain comparison has come upon a likely place. */
  expression?: RegExp;
}

/** Looks for many texts at once, each in all of its escaped forms. */
export class Finder<Needle extends { text: string }> {
  readonly #anchors: Anchors<Target<Needle>>;
  /** Those with too few letters and digits in a row. Each takes a pass of its own. */
  readonly #unanchored: Target<Needle>[];
  /** How much of the content has to be kept for a text that lies across two pieces. */
  readonly #overlap: number;

  constructor(needles: Needle[]) {
    const targets = needles.flatMap((needle) =>
      formsOfText(startOf(needle.text)).map((form) => ({ ...form, needle })),
    );
    this.#anchors = new Anchors(targets.filter(({ anchor }) => anchor.length >= GRAM));
    this.#unanchored = targets.filter(({ anchor }) => anchor.length < GRAM);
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
      const finds = this.#newIn(kept, found);
      return finds.map(([needle, offset]) => ({ needle, line: firstLine + linesIn(kept, offset) }));
    };
  }

  #newIn(text: string, found: Set<Needle>): [Needle, offset: number][] {
    const finds: [Needle, number][] = [];
    function check(target: Target<Needle>, from: number, flag: "y" | "g"): void {
      if (found.has(target.needle)) return;
      target.expression ??= new RegExp(target.pattern(), flag);
      target.expression.lastIndex = from;
      const match = target.expression.exec(text);
      if (match && found.add(target.needle)) finds.push([target.needle, match.index]);
    }
    this.#anchors.each(text, (target, start) => {
      if (target.mayStandAt(text, start)) check(target, start, "y");
    });
    for (const target of this.#unanchored) check(target, 0, "g");
    return finds;
  }
}

function startOf(text: string): string {
  return text.slice(0, MAX_NEEDLE_LENGTH).replace(/[\ud800-\udbff]$/, "");
}

function linesIn(text: string, end: number): number {
  let count = 0;
  for (let at = text.indexOf("\n"); at >= 0 && at < end; at = text.indexOf("\n", at + 1)) count++;
  for (let at = text.indexOf("\r"); at >= 0 && at < end; at = text.indexOf("\r", at + 1))
    if (text[at + 1] !== "\n") count++;
  return count;
}

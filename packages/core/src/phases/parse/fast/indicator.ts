import { decline } from "./decline.ts";

/** Finds a character among the punctuation between two nodes, but not in a comment. */
export function findIndicator(text: string, character: string, from: number): number {
  let isInComment = false;
  for (let position = from; position < text.length; position++) {
    const found = text[position];
    if (found === "#" || found === "\n") isInComment = found === "#";
    else if (found === character && !isInComment) return position;
  }
  return decline("a node that it cannot place");
}

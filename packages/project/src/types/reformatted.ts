import type { Declaration } from "@nero/core";

// What a formatter may change: white space, semicolons, commas, brackets that only group, a `|` in front, and quotes.
const TOKEN = /\/\*[\s\S]*?\*\/|\/\/.*|"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[\p{ID_Continue}$]+|\S/gu;
const LAYOUT = /^[;,()]$|^\/\/ *(?:prettier|biome)-ignore/;

interface Token {
  text: string;
  offset: number;
  length: number;
}

function* tokensOf(code: string): Generator<Token, undefined> {
  let previous = "";
  for (const { 0: written, index } of code.matchAll(TOKEN)) {
    const isLeadingBar = written === "|" && /^[=:(<,?]$/.test(previous);
    previous = written;
    if (!LAYOUT.test(written) && !isLeadingBar)
      yield {
        text: meaningOf(
          written,
          /^\??:/.test(code.slice(index + written.length, index + written.length + 2)),
        ),
        offset: index,
        length: written.length,
      };
  }
}

function meaningOf(token: string, isKey: boolean): string {
  if (token.startsWith("/*")) return token.replace(/[\s*]+/g, "");
  if (!/^["']/.test(token)) return token.trim();
  // A key may lose its quotes, but a type in quotes is another type.
  return (isKey ? "" : '"') + token.slice(1, -1).replace(/\\(["'])/g, "$1");
}

/** If `current` is the declaration as a formatter has left it: that text, with the marks moved to where it has them. */
export function asReformatted({ text, marks }: Declaration, current: string): Declaration | undefined {
  if (current === text) return { text, marks };
  const theirs = tokensOf(current);
  const moved: Declaration["marks"] = [];
  for (const own of tokensOf(text)) {
    const other = theirs.next().value;
    if (other?.text !== own.text) return undefined;
    const mark = marks[moved.length];
    if (mark?.offset === own.offset) moved.push({ ...mark, offset: other.offset, length: other.length });
  }
  return theirs.next().done ? { text: current, marks: moved } : undefined;
}

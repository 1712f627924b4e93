// A code frame reaches logs and, through Vite's overlay, browsers. In a broken file there is no telling
// which value is private, so a frame shows structure (keys, tags, variable names, refs) and masks the rest.
import type { Position, SourceFile } from "../source/source-file.ts";
import { nearest } from "./nearest.ts";

const MASK = "•••";
const MAX_COLUMNS = 400;
const KEY = /^(?:[\p{L}\p{N}_$<][\p{L}\p{N}_$<.?/-]*|"[\w .?/-]*"|'[\w .?/-]*') *:(?=\s|$)/u;
const PUNCTUATION = /^(?:\s+|[[\]{},]|-(?=\s|$)|[&*][\w-]+(?=[\s,\]}]|$))/;
const TAG = /^![\w!/?-]*/;
const QUOTED = /^(?:"(?:[^"\\]|\\.)*"?|'(?:[^']|'')*'?)/;
const VARIABLE_NAME = /^[$“‘"']?\{?[A-Za-z_]\w*\}?[”’"']?(?=\s*(?:[,\]]|$))/;
const REF_PATH = /^(?:\[[\w\s,.?-]*\]|[\w.?-]+)/;

export function codeFrame(source: SourceFile, { line, column }: Position): string {
  const gutter = String(line + 1).length;
  const rows: string[] = [];
  for (let number = Math.max(1, line - 2); number <= line + 1; number++) {
    const text = source.line(number)?.slice(0, MAX_COLUMNS);
    if (text === undefined || (!text && number > line)) continue;
    const pieces = isOpaque(source, number) ? maskAll(text) : maskValues(text);
    rows.push(`${String(number).padStart(gutter)} | ${pieces.map(([, shown]) => shown).join("")}`.trimEnd());
    if (number === line) rows.push(`${" ".repeat(gutter)} | ${" ".repeat(shownColumn(pieces, column - 1))}^`);
  }
  return rows.join("\n");
}

/** Whether what was read as a tag is rather a `!secret` without its space, or a password that starts with `!`. */
export function mayBePassword(tag: string): boolean {
  return /^secret.{2}/.test(tag) || (/[A-Z]/.test(tag) && /[a-z]/.test(tag) && /\d/.test(tag));
}

type Piece = [length: number, shown: string];

function shownColumn(pieces: Piece[], column: number): number {
  let rest = column;
  let shownBefore = 0;
  for (const [length, shown] of pieces) {
    if (rest < length) return shownBefore + (shown === MASK ? 0 : Math.min(rest, shown.length));
    rest -= length;
    shownBefore += shown.length;
  }
  return shownBefore;
}

const indentOf = (text: string): number => text.length - text.trimStart().length;
const tagKind = (tag: string): string | undefined =>
  nearest(tag.slice(1).split(/[/?]/)[0] ?? "", ["secret", "env", "ref"]);

/** Whether a line lies under a secret or inside a text block, where even what looks like a key is content. */
function isOpaque(source: SourceFile, number: number): boolean {
  const own = source.line(number) ?? "";
  let indent = indentOf(own) + Number(own.trimStart().startsWith("-"));
  for (let above = number - 1; above > 0; above--) {
    const text = source.line(above) ?? "";
    const isLoneTag = /^\s*(?:--- )?!\S+$/.test(text);
    if (!text.trim() || text.trimStart().startsWith("#") || (indentOf(text) >= indent && !isLoneTag))
      continue;
    const opensText = /(?:^|\s)[|>][-+\d]{0,2}(?:\s|$)/.test(text) || text.split('"').length % 2 === 0;
    if (opensText || text.match(/!\w+/g)?.some((tag) => tagKind(tag) === "secret")) return true;
    indent = Math.min(indent, indentOf(text) + Number(text.trimStart().startsWith("-")));
  }
  return false;
}

function maskAll(text: string): Piece[] {
  const indent = indentOf(text);
  const rest: Piece[] = indent < text.length ? [[text.length - indent, MASK]] : [];
  return [[indent, text.slice(0, indent)], ...rest];
}

function maskValues(text: string): Piece[] {
  const pieces: Piece[] = [];
  let rest = text;
  let brackets = 0;
  let expected: string | undefined;
  let sawKey = false;
  const take = (length: number, shown: string = rest.slice(0, length)): void => {
    pieces.push([length, shown]);
    rest = rest.slice(length);
  };

  while (rest && !rest.startsWith("#")) {
    const named = (expected === "env" ? VARIABLE_NAME : expected === "ref" ? REF_PATH : undefined)?.exec(
      rest,
    );
    const key: RegExpExecArray | null = sawKey && brackets <= 0 ? null : KEY.exec(rest);
    const tag = TAG.exec(rest);
    if (tag && mayBePassword(tag[0].slice(1))) return [...pieces, ...maskAll(rest)];
    const shown = named ?? key ?? tag ?? PUNCTUATION.exec(rest);
    if (!shown) {
      const plain = brackets > 0 ? /^.[^,\]}#]*/.exec(rest) : /^.*?(?= #|$)/.exec(rest);
      const { length } = (QUOTED.exec(rest) ?? plain)?.[0] ?? rest;
      take(length, MASK);
      expected = undefined;
      continue;
    }
    const [token] = shown;
    take(token.length);
    sawKey ||= key !== null;
    brackets += Number(token === "[" || token === "{") - Number(token === "]" || token === "}");
    if (token.trim() && token !== "[") expected = tag ? tagKind(token) : undefined;
    if (expected === "secret") return [...pieces, ...maskAll(rest)];
  }
  return pieces;
}

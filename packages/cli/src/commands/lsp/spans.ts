import type { Mark, Span } from "@nero/project";

/** The same place is another object in each parse of a file. */
export function idOf({ source, start }: Span): string {
  return `${source.realPath}:${start}`;
}

/** A cursor just behind a word is still on it. */
export function touches({ start, end }: Span, offset: number): boolean {
  return start <= offset && offset <= end;
}

/** A value together with its tag. */
export function withTag({ source, tag, start, end }: Mark): Span {
  return source.span(tag?.start ?? start, Math.max(end, tag?.end ?? 0));
}

/** Where a whole word stands in a span. */
export function findWord({ source, start, end }: Span, word: string, skips = 0): Span | undefined {
  const pattern = new RegExp(`(?<![\\w-])${word.replace(/\W/g, "\\$&")}(?![\\w-])`, "g");
  const match = [...source.text.slice(start, end).matchAll(pattern)][skips];
  return match && source.span(start + match.index, start + match.index + word.length);
}

export function restOfLine({ source, start }: Span): Span {
  const end = source.text.indexOf("\n", start);
  return source.span(start, end < 0 ? source.text.length : end);
}

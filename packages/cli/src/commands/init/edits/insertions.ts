// Files are edited by insertion alone, so every byte that was there stays.

export interface Span {
  start: number;
  end: number;
}

/** Text for a place in a file. `\n` stands for the line end that the file uses. */
export interface Insertion {
  at: number;
  text: string;
}

export function insert(source: string, insertions: Insertion[]): string {
  const lineEnd = /\r?\n/.exec(source)?.[0] ?? "\n";
  let result = "";
  let done = 0;
  for (const { at, text } of insertions.toSorted((a, b) => a.at - b.at)) {
    result += source.slice(done, at) + text.replaceAll("\n", lineEnd);
    done = at;
  }
  return result + source.slice(done);
}

/**
 * Adds items to the end of an array or object in JavaScript or JSON, laid out like its last one.
 * A tab in an item stands for one level of the file's indentation.
 */
export function append(source: string, list: Span, last: Span | undefined, items: string[]): Insertion[] {
  const level = /^[ \t]+(?=[^\s*])/m.exec(source)?.[0] ?? "  ";
  const outer = indentationAt(source, list.start);
  const isOnOwnLine = last && source.slice(list.start, last.start).includes("\n");
  const inner = isOnOwnLine ? indentationAt(source, last.start) : outer + level;
  const lines = `\n${items.join(",\n")}`.replaceAll("\t", level).replaceAll("\n", `\n${inner}`);

  const from = last?.end ?? list.start + 1;
  const tail = source
    .slice(from, list.end - 1)
    .replace(/\/\/.*|\/\*[\s\S]*?\*\//g, (comment) => "#".repeat(comment.length));
  const lastBreak = tail.search(/\r?\n.*$/);
  if (lastBreak >= 0) {
    const hasComma = tail.includes(",");
    // In the comma-first style, a comma would follow the new items.
    if (!tail.includes(",", lastBreak)) {
      const comma = last && !hasComma ? [{ at: from, text: "," }] : [];
      return [...comma, { at: from + lastBreak, text: hasComma ? `${lines},` : lines }];
    }
  }
  const isShort = items.length === 1 && !items.join().includes("\n");
  if (last) return [{ at: from, text: isShort ? `, ${items}` : `,${lines}` }];
  if (!isShort) return [{ at: from, text: `${lines}\n${outer}` }];
  return [{ at: from, text: source[list.start] === "{" ? ` ${items}${tail ? "" : " "}` : `${items}` }];
}

function indentationAt(source: string, offset: number): string {
  return /^[ \t]*/.exec(source.slice(source.lastIndexOf("\n", offset) + 1))?.[0] ?? "";
}

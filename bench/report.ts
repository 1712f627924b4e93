export function median(values: number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return ((sorted[Math.floor(middle)] ?? Number.NaN) + (sorted[Math.ceil(middle)] ?? Number.NaN)) / 2;
}

/** The median ratio of measurements that were taken in turn, so that the machine's drift cancels out. */
export function medianRatio(ours: number[], theirs: number[]): number {
  return median(ours.map((value, round) => value / (theirs[round] ?? Number.NaN)));
}

export function times(ratio: number): string {
  return `${ratio.toFixed(2)}×`;
}

export function milliseconds(values: number[]): string {
  const value = median(values);
  return `${value.toFixed(value < 100 ? 1 : 0)} ms`;
}

export function megabytes(bytes: number): string {
  return `${(bytes / 1e6).toFixed(0)} MB`;
}

export interface Table {
  title: string;
  columns: string[];
  rows: string[][];
}

/** A Markdown table with its columns aligned, as docs/performance.md has them. */
export function markdownOf({ columns, rows }: Table): string {
  const widths = columns.map((column, index) =>
    Math.max(column.length, ...rows.map((row) => row[index]?.length ?? 0)),
  );
  const line = (cells: string[]): string =>
    `| ${cells.map((cell, index) => cell.padEnd(widths[index] ?? 0)).join(" | ")} |\n`;
  return [columns, widths.map((width) => "-".repeat(width)), ...rows].map(line).join("");
}

/** Puts a table in the place of the one that has the same columns. */
export function withTable(page: string, table: Table): string {
  const headerOf = (text: string): string => text.slice(0, text.indexOf("\n")).replace(/ +/g, " ");
  const markdown = markdownOf(table);
  const old = page.match(/(?:^\|.*\n)+/gm)?.find((text) => headerOf(text) === headerOf(markdown));
  if (!old) throw new Error(`The page has no table with the columns ${table.columns.join(", ")}.`);
  return page.replace(old, () => markdown);
}

// The editor quotes the manual itself, so the two cannot disagree.
import page from "../../../../../../docs/tags.md";

/** Its headings, paragraphs, tables and examples. */
const BLOCKS = `${page.replaceAll("\r\n", "\n")}\n`.match(/^```.*?^```$|^\S.*?(?=\n\n)/gms) ?? [];

/** `name` is without the `!`. */
export function manualOfTag(name: string): string | undefined {
  const isOptional = name.endsWith("?");
  const term = `\`!${name.replace(/\?$/, "")}\``;
  const text = sectionOn(term) ?? rowOn(term) ?? sentenceOn(term);
  return text && isOptional ? `${text}\n${rowOn("`!env? NAME`", false) ?? ""}` : text;
}

export function manualOfRule(key: string): string | undefined {
  return rowOn(`\`${key}\``);
}

/** The paragraph beneath the heading, and the examples after it. */
function sectionOn(term: string): string | undefined {
  const at = BLOCKS.findIndex((block) => block.replace(/^#+ /, "#") === `#${term}`);
  return at < 0 ? undefined : withExample(`${term}\n\n${BLOCKS[at + 1]}`, at + 1);
}

/** The row of a table whose first cell names the term, as a list of its other cells under their headings. */
function rowOn(term: string, withTitle = true): string | undefined {
  for (const table of BLOCKS.filter((block) => block.startsWith("|"))) {
    const [headings = [], , ...rows] = table.split("\n").map(cellsOf);
    const [title, ...cells] = rows.find(([first]) => first?.split(", ").includes(term)) ?? [];
    const items = cells.map((cell, index) => `- ${headings[index + 1]}: ${cell}`).join("\n");
    if (title) return withTitle ? `${title}\n\n${items}` : items;
  }
  return undefined;
}

function sentenceOn(term: string): string | undefined {
  const at = BLOCKS.findIndex((block) => block.includes(term));
  return BLOCKS[at] && withExample(BLOCKS[at].slice(BLOCKS[at].indexOf(term)), at);
}

function withExample(text: string, at: number): string {
  const blocks = [withoutLinks(text)];
  while (BLOCKS[at + blocks.length]?.startsWith("```")) blocks.push(BLOCKS[at + blocks.length] as string);
  return blocks.join("\n\n");
}

function cellsOf(row: string): string[] {
  return row
    .split(/(?<!\\)\|/)
    .slice(1, -1)
    .map((cell) => withoutLinks(cell.trim().replaceAll("\\|", "|")));
}

/** They lead to pages that an install does not have. */
function withoutLinks(text: string): string {
  return text.replace(/\[([^\]]+)\]\([\w.#-]+\)/g, "$1");
}

import { getNodeValue, type Node, type ParseError, parseTree } from "jsonc-parser";
import { append, insert, type Span } from "./insertions.ts";
import { UnsafeEdit } from "./step.ts";

/** Adds what `missing` returns to the list under `path`, in JSON that may have comments and trailing commas. */
export function addToJsonList(
  text: string,
  path: string[],
  missing: (present: unknown[]) => string[],
): string {
  const errors: ParseError[] = [];
  const root = parseTree(text, errors, { allowTrailingComma: true, allowEmptyContent: true });
  if (errors[0])
    throw new UnsafeEdit(`line ${text.slice(0, errors[0].offset).split("\n").length} is not valid JSON`);
  if (!root)
    return addToJsonList(
      insert(text, [{ at: text.length, text: /[^\n]$/.test(text) ? "\n{}\n" : "{}\n" }]),
      path,
      missing,
    );

  const add = (node: Node, items: string[]): string => {
    const last = node.children?.at(-1);
    return items.length ? insert(text, append(text, spanOf(node), last && spanOf(last), items)) : text;
  };
  const quoted = (present: unknown[]): string[] => missing(present).map((item) => JSON.stringify(item));

  let node = root;
  for (const [depth, key] of path.entries()) {
    if (node.type !== "object") throw new UnsafeEdit("it does not hold an object");
    // Of two equal keys, the last one counts.
    const value = node.children?.findLast(({ children }) => children?.[0]?.value === key)?.children?.[1];
    if (!value) return add(node, [property(path.slice(depth), quoted([]))]);
    node = value;
  }
  if (node.type !== "array") throw new UnsafeEdit(`"${path.join(".")}" is not a list`);
  return add(node, quoted(getNodeValue(node)));
}

function property([key, ...rest]: string[], items: string[]): string {
  const body = `\n${rest.length ? property(rest, items) : items.join(",\n")}`.replaceAll("\n", "\n\t");
  return rest.length ? `"${key}": {${body}\n}` : `"${key}": [${body}\n]`;
}

function spanOf({ offset, length }: Node): Span {
  return { start: offset, end: offset + length };
}

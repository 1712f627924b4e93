import type { List, Mapping, TypePart } from "../../../model/value.ts";
import { toLiteral } from "../literal.ts";

/** What declarations call the type of the tags module. */
export const TAGS_TYPE = "Tags";

/** A part of a type that is no list or mapping of the config. */
export type Leaf = Exclude<TypePart, List | Mapping>;

export function isLeaf(part: TypePart): part is Leaf {
  return typeof part === "string" || part.kind === "exact" || part.kind === "result";
}

/** TypeScript source. */
export function leafText(leaf: Leaf): string {
  if (leaf === "strings") return "readonly string[]";
  if (leaf === "query") return "Readonly<Record<string, string | null>>";
  if (typeof leaf === "string") return leaf;
  if (leaf.kind === "exact") return toLiteral(leaf.value);
  const indexes = (keys: string[]): string => keys.map((key) => `[${toLiteral(key)}]`).join("");
  return `ReturnType<${TAGS_TYPE}${indexes(leaf.of)}>${indexes(leaf.members)}`;
}

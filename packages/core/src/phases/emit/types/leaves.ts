import type { List, Mapping, TypePart } from "../../../model/value.ts";
import { toLiteral } from "../literal.ts";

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
  const result = `ReturnType<Tags${leaf.of.map((key) => `[${toLiteral(key)}]`).join("")}>`;
  return leaf.members.reduce((type, key) => `Member<${type}, ${toLiteral(key)}>`, result);
}

/** The types that a declaration defines if it uses them. */
export type Generic = "Tags" | "Member" | "Or";

/** `tags` is the specifier of the tags module. */
export function genericText(name: Generic, tags: string | undefined): string {
  return name === "Tags" ? `type Tags = typeof import(${toLiteral(tags)}).default;` : GENERICS[name];
}

const GENERICS = {
  // What a ref finds in a custom tag's result, which may be `null` or lack the key.
  Member: `type Member<Value, Key> = Value extends null | undefined
  ? never
  : Key extends keyof Value
    ? Exclude<Value[Key], undefined>
    : Value extends readonly (infer Item)[] | ReadonlyMap<unknown, infer Item>
      ? Item
      : unknown;`,
  // An `envTag` takes a list or mapping that is its fallback as it is.
  Or: `type Or<Result, Fallback> =
  | Result
  | (Fallback extends Readonly<Result> ? never : Fallback);`,
};

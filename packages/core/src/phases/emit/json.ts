// A bundler does work for each node of an object literal, and a string is one node. So in a large config,
// plain data is written as JSON text. A small one stays as readable as it can be.
import type { Program } from "../../model/program.ts";
import type { Value } from "../../model/value.ts";
import { constantOf, identityOf, isJsonScalar, membersOf } from "../../model/values.ts";
import { LARGE_CONFIG } from "../../source/limits.ts";
import { PURE, quoteJson } from "./literal.ts";

const SMALLEST_WORTHWHILE = 8;

/** The lists and mappings that JSON gives back exactly, and that hold nothing which is also used elsewhere. */
export function jsonCollections({ root, order, uses }: Program): Set<Value> {
  const found = new Set<Value>();
  if (root.size < LARGE_CONFIG) return found;
  const fits = (member: Value): boolean =>
    (uses.get(identityOf(member)) ?? 1) === 1 &&
    (member.kind === "literal" ? isJsonScalar(member.value) : found.has(member));
  for (const value of order) {
    if (
      value.kind === "literal"
        ? value.isJson
        : value.isConstant && !value.holdsServerOnly && membersOf(value).every(fits)
    )
      found.add(value);
  }
  return found;
}

/** Code for one of those collections, unless it is too small to gain from it. */
export function parsedJson(value: Value): string | undefined {
  if (value.size < SMALLEST_WORTHWHILE) return undefined;
  return `${PURE}JSON.parse(${quoteJson(JSON.stringify(constantOf(value)))})`;
}

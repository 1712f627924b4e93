import * as problems from "../issues/catalogue.ts";
import type { TagUse } from "../model/tag-use.ts";
import type { Value } from "../model/value.ts";
import { list, literal, mapping } from "../model/values.ts";
import { checkLength } from "../runtime/text.ts";
import { exceededLimit, extentOf, MAX_DEPTH } from "../source/limits.ts";

const ATOMS: unknown[] = [Date.prototype, URL.prototype, RegExp.prototype];

/** Turns what a custom tag returned into a value, and refuses what cannot be written as code. */
export function lift(result: unknown, use: TagUse): Value {
  const lifted = new Map<object, Value | undefined>();
  const refuse = (what: string): never => use.fail(problems.unemittable(use.name, what));

  function visit(data: unknown, depth: number): Value {
    if (data === undefined) refuse("undefined");
    if (typeof data === "function" || typeof data === "symbol") refuse(`a ${typeof data}`);
    if (typeof data === "string") use.attempt(() => checkLength(data.length));
    if (typeof data !== "object" || data === null) return literal(data);
    if (lifted.has(data)) return lifted.get(data) ?? refuse("a circular structure");
    if (depth > MAX_DEPTH) use.fail(problems.limit("depth"));

    lifted.set(data, undefined);
    const value = visitObject(data, (member) => visit(member, depth + 1));
    const limit = exceededLimit(value);
    if (limit) use.fail(problems.limit(limit));
    lifted.set(data, value);
    return value;
  }

  function visitObject(data: object, member: (data: unknown) => Value): Value {
    const prototype: unknown = Object.getPrototypeOf(data);
    if (Array.isArray(data)) return list(Array.from(data, member));
    if (prototype === Object.prototype || prototype === null) {
      return mapping(new Map(Object.entries(data).map(([key, item]) => [key, member(item)])), use.path);
    }
    if (prototype === Map.prototype || prototype === Set.prototype) {
      return { ...literal(data), ...extentOf(Array.from(data as Iterable<unknown>, member)) };
    }
    return ATOMS.includes(prototype)
      ? literal(data)
      : refuse(`an instance of ${data.constructor?.name || "a class"}`);
  }

  return visit(result, 0);
}

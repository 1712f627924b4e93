import type { Schedule } from "../model/program.ts";
import { isHiddenFrom, type Target } from "../model/secrecy.ts";
import type { Value } from "../model/value.ts";
import { membersOf } from "../model/values.ts";

/** Finds what a target needs of a config, and in which order. */
export function schedule(root: Value, target: Target): Schedule {
  const needs = (value: Value): Value[] =>
    membersOf(value).filter((member) => !isTrivial(member) && !isHiddenFrom(target, member));

  const order: Value[] = [];
  const uses = new Map<Value, number>([[root, 1]]);
  const stack: [Value, Iterator<Value>][] = isHiddenFrom(target, root) ? [] : [[root, needs(root).values()]];
  for (let top = stack.at(-1); top; top = stack.at(-1)) {
    const { done, value } = top[1].next();
    if (done) {
      order.push(top[0]);
      stack.pop();
    } else {
      const count = uses.get(value) ?? 0;
      uses.set(value, count + 1);
      if (!count) stack.push([value, needs(value).values()]);
    }
  }

  const eager = new Set([root]);
  for (const value of eager) {
    for (const member of value.kind === "variable" ? [value.name] : needs(value)) eager.add(member);
  }
  return { root, target, order, uses, eager, variables: order.filter((value) => value.kind === "variable") };
}

/** Short primitives are most of a config. They are written wherever they are used, and need no place here. */
function isTrivial(value: Value): boolean {
  if (value.kind !== "literal") return false;
  const data = value.value;
  if (typeof data === "bigint") return false;
  return typeof data === "string" ? data.length <= 40 : typeof data !== "object" || data === null;
}

import { membersOf, type Value } from "./resolve/values.ts";

/** The order in which a config is built. Emitting and evaluating both follow it. */
export interface Schedule {
  /** Every value once, after all that it needs. */
  order: Value[];
  uses: Map<Value, number>;
  /** The values that are needed whatever the variables are. The others serve only as fallbacks. */
  eager: Set<Value>;
}

export type Target = "server" | "client";

export function schedule(root: Value, target: Target): Schedule {
  const needs = (value: Value): Value[] =>
    target === "client" && value.kind === "mapping"
      ? membersOf(value).filter((member) => !member.withheld)
      : membersOf(value);

  const order: Value[] = [];
  const uses = new Map<Value, number>([[root, 1]]);
  const stack: [Value, Iterator<Value>][] = [[root, needs(root).values()]];
  for (let top = stack.at(-1); top; top = stack.at(-1)) {
    const { done, value } = top[1].next();
    if (done) {
      order.push(top[0]);
      stack.pop();
    } else if (!isTrivial(value)) {
      const count = uses.get(value) ?? 0;
      uses.set(value, count + 1);
      if (!count) stack.push([value, needs(value).values()]);
    }
  }

  const eager = new Set([root]);
  for (const value of eager) {
    for (const member of value.kind === "variable" ? [value.name] : needs(value)) {
      if (!isTrivial(member)) eager.add(member);
    }
  }
  return { order, uses, eager };
}

/** Short primitives are most of a config. They are written wherever they are used, and need no place here. */
function isTrivial(value: Value): boolean {
  if (value.kind !== "literal") return false;
  const data = value.value;
  if (typeof data === "bigint") return false;
  return typeof data === "string" ? data.length <= 40 : typeof data !== "object" || data === null;
}

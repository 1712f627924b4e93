// What has to hold for a variable to be read at all.
import type { Schedule } from "../model/program.ts";
import type { Choice, Value, Variable } from "../model/value.ts";
import { membersOf } from "../model/values.ts";

/** Either that a variable is unset, so that its fallback counts, or that a choice takes the branch at this position. */
export type Guard = { unset: Variable } | { choice: Choice; branch: number };

/** All of these guards hold. */
export type Route = Guard[];

const MAX_ROUTES = 16;
const MAX_GUARDS = 16;

/** For each value that is not always needed, the first few routes by which it is. */
export function routesOf({ order, eager }: Schedule): Map<Value, Route[]> {
  const routes = new Map<Value, Route[]>();
  for (const value of order.toReversed()) {
    if (value.isConstant) continue;
    const own = eager.has(value) ? [[]] : (routes.get(value) ?? []);
    for (const [index, member] of membersOf(value).entries()) {
      if (member.isConstant || eager.has(member)) continue;
      const guard = index ? guardOf(value, index) : [];
      const further = own.map((route) => [...route, ...guard]).filter(({ length }) => length <= MAX_GUARDS);
      routes.set(member, [...(routes.get(member) ?? []), ...further].slice(0, MAX_ROUTES));
    }
  }
  return routes;
}

function guardOf(value: Value, index: number): Guard[] {
  if (value.kind === "variable") return [{ unset: value }];
  return value.kind === "choice" ? [{ choice: value, branch: index - 1 }] : [];
}

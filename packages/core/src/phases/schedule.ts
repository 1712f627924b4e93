import { reachable } from "../basics/collections.ts";
import { Masking } from "../model/masking.ts";
import type { Schedule } from "../model/program.ts";
import { isHiddenFrom, publicViewOf, type Target } from "../model/secrecy.ts";
import type { Value } from "../model/value.ts";
import { identityOf, membersOf } from "../model/values.ts";

/** Finds what a target needs of a config, and in which order. */
export function schedule(root: Value, target: Target, isServerFile = false): Schedule {
  const needs = (value: Value): Value[] =>
    membersOf(value).filter((member) => !isTrivial(member) && !isHiddenFrom(target, member));
  const publicView = root.kind === "mapping" ? publicViewOf(root) : root;
  const maskedView = target === "server" ? new Masking([root]).viewOf(root, isServerFile) : root;
  const roots = isHiddenFrom(target, root) ? [] : [...new Set([root, publicView, maskedView])];

  const order: Value[] = [];
  const uses = new Map<Value | string, number>();
  const starts = [...roots];
  const stack: [Value | undefined, Iterator<Value>][] = [[undefined, starts.values()]];
  for (let top = stack.at(-1); top; top = stack.at(-1)) {
    const { done, value } = top[1].next();
    if (done) {
      if (top[0]) order.push(top[0]);
      stack.pop();
    } else {
      const count = uses.get(identityOf(value)) ?? 0;
      uses.set(identityOf(value), count + 1);
      if (!count) stack.push([value, needs(value).values()]);
      if (!count && value.kind === "late") for (const member of value.entries.values()) starts.push(member);
    }
  }

  // A variable needs its name in any case, and a choice its condition.
  const alwaysNeeds = (value: Value): Value[] =>
    value.kind === "variable" || value.kind === "choice" ? membersOf(value).slice(0, 1) : needs(value);
  const eager = new Set(reachable(roots, (value) => (value.isConstant ? undefined : alwaysNeeds(value))));
  const waiting = new Set<Value>();
  for (const value of starts.length > roots.length ? order : [])
    if (value.kind === "late" || membersOf(value).some((member) => waiting.has(member))) waiting.add(value);
  return {
    root,
    publicView,
    maskedView,
    target,
    waiting,
    order: waiting.size ? [...order.filter((value) => !waiting.has(value)), ...waiting] : order,
    uses,
    eager,
    variables: order.filter((value) => value.kind === "variable"),
  };
}

/** Short primitives are most of a config. They are written wherever they are used, and need no place here. */
function isTrivial(value: Value): boolean {
  if (value.kind !== "literal") return false;
  const data = value.value;
  if (typeof data === "bigint") return false;
  return typeof data === "string" ? data.length <= 40 : typeof data !== "object" || data === null;
}

import { cached } from "../../basics/collections.ts";
import type { Node } from "../../model/nodes.ts";
import type { Value } from "../../model/value.ts";
import { unknown } from "../../model/values.ts";
import { type KeyPath, pathText } from "../../source/key-path.ts";
import type { Place, Places } from "./places.ts";

/** A node whose value is wanted. */
export interface Need {
  node: Node;
  path: KeyPath;
  place: Place;
  /** If the node turns out to need the value that asks for it, answer `SKIPPED` and report nothing. */
  tentative?: boolean;
}

/** Resolves one node. It yields the nodes that it needs, and is resumed with their values. */
export type Task<Result = Value> = Generator<Need, Result, Value>;

export const SKIPPED: Value = unknown();

interface Visitor {
  plain(node: Node): Value;
  start(need: Need): Task;
  cycle(paths: string[], closing: Need): Value;
}

interface Frame extends Need {
  task: Task;
}

/** Resolves each node once in each place. The stack is explicit because a chain of refs may be of any length. */
export function walk(main: Task, places: Places, visitor: Visitor): Value {
  /** For each node its value, or while that is being worked out, its position on the stack. */
  const states = new Map<Place, Map<Node, Value | number>>();
  const stack: Frame[] = [];
  const statesIn = (place: Place): Map<Node, Value | number> => cached(states, place, () => new Map());

  function enter(need: Need): Value | undefined {
    const [node, place] = places.inside(need.node, need.place);
    if (places.isPlain(node, place)) return visitor.plain(node);
    const state = statesIn(place).get(node);
    if (typeof state === "number") return need.tentative ? SKIPPED : breakCycle(state);
    if (state) return state;
    statesIn(place).set(node, stack.length);
    const inner = { node, place, path: need.path, tentative: need.tentative };
    stack.push({ ...inner, task: visitor.start(inner) });
    return undefined;
  }

  function breakCycle(depth: number): Value {
    const tentative = stack.findLastIndex((frame, index) => index > depth && frame.tentative);
    if (tentative >= 0) {
      for (const { node, place } of stack.splice(tentative)) statesIn(place).delete(node);
      return SKIPPED;
    }
    const paths = [...new Set(stack.slice(depth).map(({ path }) => pathText(path) || "(top)"))];
    return visitor.cycle([...paths, ...paths.slice(0, 1)], stack.at(-1) as Frame);
  }

  for (let answer: Value | undefined; ; ) {
    const frame = stack.at(-1);
    const step = (frame?.task ?? main).next(answer as Value);
    answer = step.done ? step.value : enter(step.value);
    if (!step.done) continue;
    if (!frame) return step.value;
    statesIn(frame.place).set(frame.node, step.value);
    stack.pop();
  }
}

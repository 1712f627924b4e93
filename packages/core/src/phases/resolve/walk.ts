import type { Node, ScalarNode } from "../../model/nodes.ts";
import { inheriting } from "../../model/secrecy.ts";
import type { Value } from "../../model/value.ts";
import { literal, unknown } from "../../model/values.ts";
import { type KeyPath, pathText } from "../../source/key-path.ts";

export interface Need {
  node: Node;
  path: KeyPath;
  /** If the node turns out to need the value that asks for it, answer `SKIPPED` and report nothing. */
  tentative?: boolean;
}

/** Resolves one node. It yields the nodes that it needs, and is resumed with their values. */
export type Task = Generator<Need, Value, Value>;

export const SKIPPED: Value = unknown();

interface Visitor {
  plain(node: Node): Value;
  start(node: Exclude<Node, ScalarNode>, path: KeyPath): Task;
  cycle(paths: string[], closing: Need): Value;
}

interface Frame extends Need {
  task: Task;
}

/** Resolves each node once. The stack is explicit because a chain of refs may be of any length. */
export function walk(root: Node, visitor: Visitor): Value {
  const values = new Map<Node, Value>();
  const stack: Frame[] = [];
  const depths = new Map<Node, number>();

  function enter(need: Need): Value | undefined {
    const { node, path } = need;
    if (node.isPlain) return visitor.plain(node);
    const known = values.get(node);
    if (known) return known;
    // A scalar that is not plain is a secret.
    if (node.kind === "scalar") return remember(node, inheriting(literal(node.value, node.text), node));
    const depth = depths.get(node);
    if (depth !== undefined) return need.tentative ? SKIPPED : breakCycle(depth);
    depths.set(node, stack.length);
    stack.push({ node, path, tentative: need.tentative, task: visitor.start(node, path) });
    return undefined;
  }

  function remember(node: Node, value: Value): Value {
    values.set(node, value);
    return value;
  }

  function breakCycle(depth: number): Value {
    const tentative = stack.findLastIndex((frame, index) => index > depth && frame.tentative);
    if (tentative >= 0) {
      for (const { node } of stack.splice(tentative)) depths.delete(node);
      return SKIPPED;
    }
    const paths = [...new Set(stack.slice(depth).map(({ path }) => pathText(path) || "(top)"))];
    return visitor.cycle([...paths, ...paths.slice(0, 1)], stack.at(-1) as Frame);
  }

  let answer = enter({ node: root, path: undefined });
  for (let frame = stack.at(-1); frame; frame = stack.at(-1)) {
    const step = frame.task.next(answer as Value);
    if (step.done) {
      stack.pop();
      depths.delete(frame.node);
    }
    answer = step.done ? remember(frame.node, step.value) : enter(step.value);
  }
  return answer as Value;
}

import type { Node } from "../parse/nodes.ts";
import { literal, type Value } from "./values.ts";

/**
 * The value of a node without tags. Most of a config is such, so this is kept lean, and is done once for
 * all sections, targets and types.
 */
export function plainValue(node: Node): Value {
  node.resolved ??= convert(node);
  return node.resolved;
}

function convert(node: Node): Value {
  if (node.kind === "scalar") return literal(node.value, node.text);
  if (node.kind === "tagged") throw new Error("A tagged node is not plain");
  const { size, depth } = node;
  if (node.kind === "list")
    return { kind: "list", items: node.items.map(plainValue), constant: true, size, depth };

  const entries = new Map<string, Value>();
  let comments: Map<string, string> | undefined;
  node.entries.forEach(({ node: member, comment }, key) => {
    entries.set(key, plainValue(member));
    if (comment) comments = (comments ?? new Map()).set(key, comment);
  });
  return { kind: "mapping", entries, comments, path: "", constant: true, size, depth };
}

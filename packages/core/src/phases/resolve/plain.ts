import type { ListNode, MappingNode, Node } from "../../model/nodes.ts";
import type { Value } from "../../model/value.ts";
import { literal } from "../../model/values.ts";

const resolved = new WeakMap<Node, Value>();

/**
 * The value of a node without tags. Most of a config is such, so this is kept lean, and is done once for
 * all sections, targets and types.
 */
export function plainValue(node: Node): Value {
  if (node.kind === "tagged") throw new Error("A tagged node is not plain");
  // Aliases share one value, which matters only for what is larger than a word.
  if (node.kind === "scalar" && node.text.length < 16 && typeof node.value !== "object")
    return literal(node.value, node.text);
  let value = resolved.get(node);
  if (!value) {
    value = node.kind === "scalar" ? literal(node.value, node.text) : convert(node);
    resolved.set(node, value);
  }
  return value;
}

function convert(node: ListNode | MappingNode): Value {
  const { size, depth } = node;
  if (node.kind === "list")
    return { kind: "list", items: node.items.map(plainValue), isConstant: true, size, depth };

  const entries = new Map<string, Value>();
  node.entries.forEach((entry, key) => void entries.set(key, plainValue(entry.node)));
  return {
    kind: "mapping",
    entries,
    keys: node.entries,
    beneath: node.beneath,
    path: "",
    isConstant: true,
    size,
    depth,
  };
}

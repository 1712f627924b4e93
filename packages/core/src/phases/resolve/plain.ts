// Most of a config has no tags, so this is kept lean.

import { cached } from "../../basics/collections.ts";
import type { Node } from "../../model/nodes.ts";
import type { Value } from "../../model/value.ts";
import { isJsonScalar, literal } from "../../model/values.ts";

/** The value of a node without tags. `known` lets aliases and refs share one value. */
export function plainValue(node: Node, known: Map<Node, Value> | undefined): Value {
  // Sharing matters only for what is larger than a word.
  if (!known || (node.kind === "scalar" && node.text.length < 16 && typeof node.value !== "object"))
    return convert(node, known);
  return cached(known, node, () => convert(node, known));
}

function convert(node: Node, known: Map<Node, Value> | undefined): Value {
  if (node.kind === "scalar") return literal(node.value, node.text);
  if (node.kind === "tagged") throw new Error("A tagged node is not plain");
  const { size, depth } = node;
  if (node.kind === "list")
    return {
      kind: "list",
      items: node.items.map((item) => plainValue(item, known)),
      isConstant: true,
      size,
      depth,
    };

  const entries = new Map<string, Value>();
  node.entries.forEach((entry, key) => void entries.set(key, plainValue(entry.node, known)));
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

/** A list or mapping that nothing looks into, as one literal, if JSON can hold it. Later phases then pass over it. */
export function jsonLiteral(node: Node): Value | undefined {
  const value = node.isPlain && node.kind !== "scalar" ? jsonOf(node) : undefined;
  return value === undefined
    ? undefined
    : { kind: "literal", value, isJson: true, isConstant: true, size: node.size, depth: node.depth };
}

function jsonOf(node: Node): unknown {
  if (node.kind === "scalar") return isJsonScalar(node.value) ? node.value : undefined;
  if (node.kind === "list") {
    const items = node.items.map(jsonOf);
    return items.includes(undefined) ? undefined : items;
  }
  if (node.kind === "tagged" || node.entries.has("__proto__")) return undefined;
  const data: Record<string, unknown> = {};
  let isComplete = true;
  node.entries.forEach((entry, key) => {
    const member = jsonOf(entry.node);
    if (member === undefined) isComplete = false;
    data[key] = member;
  });
  return isComplete ? data : undefined;
}

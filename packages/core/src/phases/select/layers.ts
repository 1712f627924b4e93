// Lays sections over each other.

import { cached } from "../../basics/collections.ts";
import { hiddenBy } from "../../model/kept-secrets.ts";
import {
  type Entries,
  type Entry,
  type MappingNode,
  mappingNode,
  type Node,
  opened,
  overriding,
  taggedNode,
  WRAPPER,
} from "../../model/nodes.ts";
import { stronger } from "../../model/secrecy.ts";
import { type Includer, isSection, type Sections, SHARED } from "./sections.ts";

type Merge = (below: MappingNode, above: MappingNode) => MappingNode;

/** Makes one mapping of several, of which a later one wins. */
type Stack = (layers: MappingNode[]) => MappingNode;

/** The named keys, merged in order over `shared`. One that is no mapping stands alone. */
export function combine(
  sections: Sections,
  names: string[],
  includer: Includer,
  stack: Stack = deepStack,
): Node {
  const [shared, ...own] = [SHARED, ...names].map((name) => {
    const node = sections.nodeOf(name);
    return node && includer.expand(node);
  });
  if (own[0] && !isSection(own[0])) return own[0];
  const layers = [shared, ...own]
    .flatMap((node) => (node ? opened(node) : []))
    .filter((node) => node.kind === "mapping");
  return layers.length ? stack(layers) : mappingNode(new Map(), sections.root);
}

function deepStack(layers: MappingNode[]): MappingNode {
  const [bottom] = layers as [MappingNode];
  const start = layers.findIndex((layer) => layer !== bottom);
  if (start < 0) return bottom;
  const entries = new Map(bottom.entries);
  for (const layer of layers.slice(start)) overlay(entries, entries, layer, deepMerge);
  return mappingNode(entries, layers.at(-1) ?? bottom);
}

function deepMerge(below: MappingNode, above: MappingNode): MappingNode {
  return deepStack([below, above]);
}

/** A stack for outlines, which would otherwise grow with the sections times the keys that they all lie on. */
export function createThinStack(): Stack {
  const merge = createThinMerge();
  let base: { layers: MappingNode[]; node: MappingNode } | undefined;
  return (layers: MappingNode[]): MappingNode => {
    const isOnBase =
      layers.length - (base?.layers.length ?? 0) <= 1 &&
      base?.layers.every((layer, index) => layer === layers[index]);
    if (!base || !isOnBase) {
      const lower = layers.slice(0, Math.max(layers.length - 1, 1));
      base = { layers: lower, node: deepStack(lower) };
    }
    const top = layers[base.layers.length];
    return merge(base.node, top ?? mappingNode(new Map(), base.node));
  };
}

/** Leaves out the entries beneath that an earlier merge has shown, unless their meaning depends on the section. */
function createThinMerge(): Merge {
  const unshown = new Map<MappingNode, Entries>();
  return function merge(below: MappingNode, above: MappingNode): MappingNode {
    const pending = cached(unshown, below, () => new Map(below.entries));
    const entries = overlay(new Map(pending), below.entries, above, merge);
    for (const [key, { node }] of pending)
      if (!node.isContextual && !above.entries.has(key)) pending.delete(key);
    return { ...mappingNode(entries, above), beneath: below.entries };
  };
}

function overlay(into: Entries, below: Entries, above: MappingNode, merge: Merge): Entries {
  for (const [key, entry] of above.entries) {
    const previous = below.get(key);
    into.set(key, previous ? mergedEntry(previous, entry, merge) : entry);
  }
  return into;
}

function mergedEntry(below: Entry, above: Entry, merge: Merge): Entry {
  const entry = { ...overriding(above, below), comment: above.comment ?? below.comment };
  const [under, over] = [opened(below.node), opened(above.node)];
  if (under.kind !== "mapping" || over.kind !== "mapping") return entry;
  // A mapping that is hidden in either layer is so as a whole.
  const hides = stronger(hiddenBy(above.node), hiddenBy(below.node));
  const merged = merge(under, over);
  return { ...entry, node: hides ? taggedNode(WRAPPER, merged, above.node, { hides }) : merged };
}

// Lays sections over each other.
import {
  type Entries,
  type Entry,
  type MappingNode,
  mappingNode,
  type Node,
  unwrap,
} from "../../model/nodes.ts";
import { overriding } from "../../model/secrecy.ts";
import { type Includer, isSection, type Sections, SHARED } from "./sections.ts";

type Merge = (below: MappingNode, above: MappingNode) => MappingNode;

/** The named keys, merged in order over `shared`. One that is no mapping stands alone. */
export function combine(
  sections: Sections,
  names: string[],
  includer: Includer,
  merge: Merge = deepMerge,
): Node {
  const [shared, ...own] = [SHARED, ...names].map((name) => {
    const node = sections.nodeOf(name);
    return node && includer.expand(node);
  });
  if (own[0] && !isSection(own[0])) return own[0];
  const layers = [shared, ...own]
    .flatMap((node) => (node ? unwrap(node) : []))
    .filter((node) => node.kind === "mapping");
  // Of a secret section, its keys are secret, but not those that other layers add.
  const [base = mappingNode(new Map(), sections.root), ...rest] = layers.map((layer) =>
    layer.hiddenBy ? mappingNode(layer.entries, layer) : layer,
  );
  const last = rest.pop();
  return last ? merge(rest.reduce(deepMerge, base), last) : base;
}

function deepMerge(below: MappingNode, above: MappingNode): MappingNode {
  if (below === above) return above;
  return mappingNode(overlay(new Map(below.entries), below, above, deepMerge), above, above.hiddenBy);
}

/**
 * A merge for outlines, which would otherwise grow with the sections times the shared keys. It leaves out the
 * entries beneath that an earlier merge has shown, unless their meaning depends on the section.
 */
export function createThinMerge(): Merge {
  const unshown = new Map<MappingNode, Entries>();
  return function merge(below: MappingNode, above: MappingNode): MappingNode {
    const pending = unshown.get(below) ?? new Map(below.entries);
    const entries = overlay(new Map(pending), below, above, merge);
    for (const [key, { node }] of pending)
      if (!node.isContextual && !above.entries.has(key)) pending.delete(key);
    unshown.set(below, pending);
    return { ...mappingNode(entries, above, above.hiddenBy), beneath: below.entries };
  };
}

function overlay(into: Entries, below: MappingNode, above: MappingNode, merge: Merge): Entries {
  for (const [key, entry] of above.entries) {
    const previous = below.entries.get(key);
    into.set(key, previous ? mergedEntry(previous, entry, merge) : entry);
  }
  return into;
}

function mergedEntry(below: Entry, above: Entry, merge: Merge): Entry {
  const node = overriding(below.node, above.node);
  // A mapping that is hidden in either layer is so as a whole.
  const [under, over] = [unwrap(overriding(node, below.node)), unwrap(node)];
  const merged = under.kind === "mapping" && over.kind === "mapping" ? merge(under, over) : node;
  return { ...above, node: merged, comment: above.comment ?? below.comment };
}

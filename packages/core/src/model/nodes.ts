import { cached, reachable } from "../basics/collections.ts";
import type { Report } from "../issues/report.ts";
import type { KeyPath } from "../source/key-path.ts";
import type { Extent } from "../source/limits.ts";
import type { SourceFile, Span } from "../source/source-file.ts";
import type { Cause } from "./cause.ts";

/** One parse serves every section, target and declaration of a file. */
export interface ParsedFile {
  source: SourceFile;
  root: Node;
  hasAliases: boolean;
  /** What was wrong without spoiling the tree. */
  report: Report;
}

/** The parsed file. Aliases share their anchor's node and merge keys are applied; tags are not yet evaluated. */
export type Node = ScalarNode | ListNode | MappingNode | TaggedNode;

/** The span of a tagged node is that of its tag. */
interface NodeBase extends Span, Extent {
  /** It holds no tag, so it means the same in every section and for every target. */
  isPlain: boolean;
  /** It holds a `!ref` or an `!include`, so its meaning depends on the section. */
  isContextual: boolean;
  /** These two also count the values that its keys override. */
  hasInclude: boolean;
  hasHidden: boolean;
}

export interface ScalarNode extends NodeBase {
  kind: "scalar";
  value: unknown;
  /** The scalar as written, which tells `1.10` from `1.1`. */
  text: string;
}

export interface ListNode extends NodeBase {
  kind: "list";
  items: Node[];
}

export interface MappingNode extends NodeBase {
  kind: "mapping";
  entries: Entries;
  /** A `<<` that has to wait for an included file. */
  pendingMerge?: Entry;
  /** In an outline: more entries that it has, which an earlier section has already shown. */
  beneath?: Entries;
}

export type Entries = Map<string, Entry>;

/** Where a key is written, and what its comment says. */
export interface Key extends Span {
  comment: string | undefined;
}

export interface Entry extends Key {
  node: Node;
  /** Where the value ends. */
  valueEnd: number;
  /** The entries that it wins over, from `shared`, an earlier member of a group or a `<<`. The nearest is first. */
  overrides: Entry[] | undefined;
  /** Set if the value carries an anchor here: the key paths of its aliases. */
  aliases: KeyPath[] | undefined;
}

export interface TaggedNode extends NodeBase, Wrapping {
  kind: "tagged";
  /** Without the `!`. */
  name: string;
  argument: Node;
  /** It is written inside a `!secret`, so a message may not quote it. */
  inSecret: boolean;
}

/**
 * A `!secret` and an expanded `!include` are wrappers: for merges, sections and refs they are the node inside, and
 * they only say something about all that is in it.
 */
export interface Wrapping {
  hides?: Cause;
  /** The included config, from whose top the refs inside start. */
  home?: Home;
}

export interface Home {
  root: Node;
  /** Where it was first included. */
  path: KeyPath;
}

// No file can have these tags.
/** Stands in for an `!include` whose error has been reported. */
export const FAILED_INCLUDE = "failed include";
export const WRAPPER = "a wrapper";

export function scalarNode(value: unknown, text: string, { source, start, end }: Span): ScalarNode {
  return {
    kind: "scalar",
    value,
    text,
    source,
    start,
    end,
    isPlain: true,
    isContextual: false,
    hasInclude: false,
    hasHidden: false,
    size: 1,
    depth: 0,
  };
}

export function listNode(items: Node[], { source, start, end }: Span): ListNode {
  const node: ListNode = {
    kind: "list",
    items,
    source,
    start,
    end,
    isPlain: true,
    isContextual: false,
    hasInclude: false,
    hasHidden: false,
    size: 1,
    depth: 1,
  };
  for (const item of items) absorb(node, item);
  return node;
}

export function mappingNode(
  entries: Entries,
  { source, start, end }: Span,
  pendingMerge?: Entry,
): MappingNode {
  const node: MappingNode = {
    kind: "mapping",
    entries,
    pendingMerge,
    source,
    start,
    end,
    isPlain: true,
    isContextual: false,
    hasInclude: false,
    hasHidden: false,
    size: 1,
    depth: 1,
  };
  entries.forEach((entry) => {
    absorb(node, entry.node);
    if (!entry.overrides) return;
    node.hasInclude ||= hasBeneath(entry, "hasInclude");
    node.hasHidden ||= hasBeneath(entry, "hasHidden");
  });
  if (pendingMerge) absorb(node, pendingMerge.node);
  return node;
}

export function taggedNode(
  name: string,
  argument: Node,
  { source, start, end }: Span,
  { hides, home, inSecret = false }: Wrapping & { inSecret?: boolean } = {},
): TaggedNode {
  const { size, depth } = argument;
  const hasInclude = argument.hasInclude || name === "include";
  const isContextual = argument.isContextual || name === "ref" || hasInclude;
  const traits = {
    isPlain: false,
    isContextual,
    hasInclude,
    hasHidden: argument.hasHidden || !!hides,
    size,
    depth,
  };
  return { kind: "tagged", name, argument, source, start, end, hides, home, inSecret, ...traits };
}

function absorb(node: NodeBase, member: Node): void {
  node.size += member.size;
  if (member.depth >= node.depth) node.depth = member.depth + 1;
  node.hasInclude ||= member.hasInclude;
  node.hasHidden ||= member.hasHidden;
  if (member.isPlain) return;
  node.isPlain = false;
  node.isContextual ||= member.isContextual;
}

/** All that an entry overrides, however indirectly, the nearest first. */
export function overriddenBy({ overrides }: Entry): Entry[] {
  return reachable(overrides, (entry) => entry.overrides);
}

function hasBeneath(entry: Entry, trait: "hasInclude" | "hasHidden"): boolean {
  return overriddenBy(entry).some(({ node }) => node[trait]);
}

export function overriding(above: Entry, below: Entry): Entry {
  return { ...above, overrides: [...(above.overrides ?? []), below] };
}

export function childrenOf(node: Node): Node[] {
  if (node.kind !== "mapping")
    return node.kind === "list" ? node.items : node.kind === "tagged" ? [node.argument] : [];
  return [...node.entries.values(), ...(node.pendingMerge ? [node.pendingMerge] : [])].map(
    (entry) => entry.node,
  );
}

/** What may take the place of an `!if` or a `!case`. */
export function branchesOf(node: Node): Node[] {
  if (isTagged(node, "if")) return childrenOf(node.argument).slice(1);
  const [, cases, ...otherwise] = isTagged(node, "case") ? childrenOf(node.argument) : [];
  return cases ? [...childrenOf(unwrap(cases)), ...otherwise] : [];
}

/** A copy with other children. `replace` gets the key of each, but not for an argument of a tag or of `<<`. */
export function rebuilt(
  node: Node,
  replace: (child: Node, key?: string | number) => Node,
  finish: (entry: Entry) => Entry = (entry) => entry,
): Node {
  if (node.kind === "scalar") return node;
  if (node.kind === "list") return listNode(node.items.map(replace), node);
  if (node.kind === "tagged") return taggedNode(node.name, replace(node.argument), node, node);
  const entry = (old: Entry, key?: string): Entry => finish({ ...old, node: replace(old.node, key) });
  const entries = new Map(Array.from(node.entries, ([key, old]) => [key, entry(old, key)]));
  return mappingNode(entries, node, node.pendingMerge && entry(node.pendingMerge));
}

/** Each node of a tree once, but for what is plain. */
export function unplainNodes(root: Node): Node[] {
  return reachable(root.isPlain ? [] : [root], (node) => childrenOf(node).filter((child) => !child.isPlain));
}

export function isTagged<Name extends string>(node: Node, name: Name): node is TaggedNode & { name: Name } {
  return node.kind === "tagged" && node.name === name;
}

export function isWrapper(node: Node): node is TaggedNode & { name: "secret" | typeof WRAPPER } {
  return isTagged(node, "secret") || isTagged(node, WRAPPER);
}

/** To look at a node. To take members out of it, use `opened`. */
export function unwrap(node: Node): Node {
  return isWrapper(node) ? unwrap(node.argument) : node;
}

const openedNodes = new WeakMap<Node, Node>();

/** The node inside the wrappers, with those put around each of its members instead. */
export function opened(node: Node): Node {
  if (!isWrapper(node)) return node;
  return cached(openedNodes, node, () =>
    rebuilt(opened(node.argument), (member) => taggedNode(WRAPPER, member, node, node)),
  );
}

export function isNull(node: Node): boolean {
  return node.kind === "scalar" && node.value === null;
}

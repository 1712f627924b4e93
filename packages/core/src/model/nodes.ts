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
  /** Set if the node, with all that is in it, is kept from browsers. Only the rules in `secrecy.ts` decide it. */
  hiddenBy: Cause | undefined;
  /** It holds no tag and nothing hidden, so it means the same in every section and for every target. */
  isPlain: boolean;
  /** It holds a `!ref` or an `!include`, so its meaning depends on the section. */
  isContextual: boolean;
  hasInclude: boolean;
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
  /** Set if the value carries an anchor here: the key paths of its aliases. */
  aliases: KeyPath[] | undefined;
}

export interface TaggedNode extends NodeBase {
  kind: "tagged";
  /** Without the `!`. */
  name: string;
  argument: Node;
  /** For a `!ref` that was included: the config of its own file, and where that stands. */
  home?: { root: Node; path: KeyPath };
}

/** The tag that stands in for an `!include` whose error has been reported. No file can have it. */
export const FAILED_INCLUDE = "failed include";

export function scalarNode(value: unknown, text: string, at: Span, hiddenBy?: Cause): ScalarNode {
  const { source, start, end } = at;
  const isPlain = !hiddenBy;
  return {
    kind: "scalar",
    value,
    text,
    source,
    start,
    end,
    hiddenBy,
    isPlain,
    isContextual: false,
    hasInclude: false,
    size: 1,
    depth: 0,
  };
}

export function listNode(items: Node[], { source, start, end }: Span, hiddenBy?: Cause): ListNode {
  const node: ListNode = {
    kind: "list",
    items,
    source,
    start,
    end,
    hiddenBy,
    isPlain: !hiddenBy,
    isContextual: false,
    hasInclude: false,
    size: 1,
    depth: 1,
  };
  for (const item of items) absorb(node, item);
  return node;
}

export function mappingNode(
  entries: Entries,
  { source, start, end }: Span,
  hiddenBy?: Cause,
  pendingMerge?: Entry,
): MappingNode {
  const node: MappingNode = {
    kind: "mapping",
    entries,
    pendingMerge,
    source,
    start,
    end,
    hiddenBy,
    isPlain: !hiddenBy,
    isContextual: false,
    hasInclude: false,
    size: 1,
    depth: 1,
  };
  entries.forEach((entry) => void absorb(node, entry.node));
  if (pendingMerge) absorb(node, pendingMerge.node);
  return node;
}

export function taggedNode(name: string, argument: Node, at: Span, hiddenBy?: Cause): TaggedNode {
  const { source, start, end } = at;
  const { size, depth } = argument;
  const hasInclude = argument.hasInclude || name === "include";
  const isContextual = argument.isContextual || name === "ref" || hasInclude;
  return {
    kind: "tagged",
    name,
    argument,
    source,
    start,
    end,
    hiddenBy,
    isPlain: false,
    isContextual,
    hasInclude,
    size,
    depth,
  };
}

function absorb(node: NodeBase, member: Node): void {
  node.size += member.size;
  if (member.depth >= node.depth) node.depth = member.depth + 1;
  if (member.isPlain) return;
  node.isPlain = false;
  node.isContextual ||= member.isContextual;
  node.hasInclude ||= member.hasInclude;
}

export function childrenOf(node: Node): Node[] {
  if (node.kind !== "mapping")
    return node.kind === "list" ? node.items : node.kind === "tagged" ? [node.argument] : [];
  return [...node.entries.values(), ...(node.pendingMerge ? [node.pendingMerge] : [])].map(
    (entry) => entry.node,
  );
}

/** A copy with other children. `replace` gets the key of each, but not for an argument of a tag or of `<<`. */
export function rebuilt(
  node: Node,
  replace: (child: Node, key?: string | number) => Node,
  hiddenBy: Cause | undefined = node.hiddenBy,
): Node {
  if (node.kind === "scalar") return scalarNode(node.value, node.text, node, hiddenBy);
  if (node.kind === "list") return listNode(node.items.map(replace), node, hiddenBy);
  if (node.kind === "tagged")
    return { ...taggedNode(node.name, replace(node.argument), node, hiddenBy), home: node.home };
  const entry = (old: Entry, key?: string): Entry => ({ ...old, node: replace(old.node, key) });
  const entries = new Map(Array.from(node.entries, ([key, old]) => [key, entry(old, key)]));
  return mappingNode(entries, node, hiddenBy, node.pendingMerge && entry(node.pendingMerge));
}

/** A tree with other nodes in the place of some. `by` also remembers those that have been met. */
export function replaced(node: Node, by: Map<Node, Node>): Node {
  let result = by.get(node);
  if (!result) {
    const isSame = childrenOf(node).every((child) => replaced(child, by) === child);
    result = isSame ? node : rebuilt(node, (child) => replaced(child, by));
    by.set(node, result);
  }
  return result;
}

/** Each node of a tree once, but for what is plain. `enters` may keep the search out of a node. */
export function unplainNodes(root: Node, enters: (node: Node) => boolean = () => true): Node[] {
  const nodes = new Set(root.isPlain ? [] : [root]);
  for (const node of nodes) {
    if (enters(node)) for (const child of childrenOf(node)) if (!child.isPlain) nodes.add(child);
  }
  return [...nodes];
}

export function isTagged<Name extends string>(node: Node, name: Name): node is TaggedNode & { name: Name } {
  return node.kind === "tagged" && node.name === name;
}

/** Looks through a `!secret`: for merges, sections and refs it is the value as if untagged. */
export function unwrap(node: Node): Node {
  return isTagged(node, "secret") ? node.argument : node;
}

export function isNull(node: Node): boolean {
  return node.kind === "scalar" && node.value === null;
}

import type { Report } from "../issues/report.ts";
import { type Extent, extentOf } from "../source/limits.ts";
import type { SourceFile, Span } from "../source/source-file.ts";

/** One parse serves every section, target and declaration of a file. */
export interface ParsedFile {
  source: SourceFile;
  root: Node;
  /** What was wrong without spoiling the tree. */
  report: Report;
}

/** The parsed file. Aliases share their anchor's node and merge keys are applied; tags are not yet evaluated. */
export type Node = ScalarNode | ListNode | MappingNode | TaggedNode;

/** The span of a tagged node is that of its tag. */
interface NodeBase extends Span, Extent {
  /** The node is a `!secret` or stands inside one. */
  isSecret: boolean;
  /** It holds no tag and no secret, so it means the same in every section and for every target. */
  isPlain: boolean;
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
}

export type Entries = Map<string, Entry>;

/** Where a key is written, and what its comment says. */
export interface Key extends Span {
  comment: string | undefined;
}

export interface Entry extends Key {
  node: Node;
  /** The value carries an anchor here. */
  isAnchored: boolean;
}

export interface TaggedNode extends NodeBase {
  kind: "tagged";
  /** Without the `!`. */
  name: string;
  argument: Node;
}

export function scalarNode(value: unknown, text: string, at: Span, isSecret: boolean): ScalarNode {
  const { source, start, end } = at;
  return { kind: "scalar", value, text, source, start, end, isSecret, isPlain: !isSecret, size: 1, depth: 0 };
}

export function listNode(items: Node[], { source, start, end }: Span, isSecret: boolean): ListNode {
  const { size, depth } = extentOf(items);
  const isPlain = !isSecret && items.every((item) => item.isPlain);
  return { kind: "list", items, source, start, end, isSecret, isPlain, size, depth };
}

export function mappingNode(entries: Entries, { source, start, end }: Span, isSecret: boolean): MappingNode {
  const members: Node[] = [];
  for (const { node } of entries.values()) members.push(node);
  const { size, depth } = extentOf(members);
  const isPlain = !isSecret && members.every((member) => member.isPlain);
  return { kind: "mapping", entries, source, start, end, isSecret, isPlain, size, depth };
}

export function taggedNode(name: string, argument: Node, at: Span, isSecret: boolean): TaggedNode {
  const { source, start, end } = at;
  const { size, depth } = argument;
  return { kind: "tagged", name, argument, source, start, end, isSecret, isPlain: false, size, depth };
}

export function childrenOf(node: Node): Node[] {
  if (node.kind === "mapping") return Array.from(node.entries.values(), (entry) => entry.node);
  return node.kind === "list" ? node.items : node.kind === "tagged" ? [node.argument] : [];
}

/** Looks through a `!secret`: for merges, sections and refs it is the value as if untagged. */
export function unwrap(node: Node): Node {
  return node.kind === "tagged" && node.name === "secret" ? node.argument : node;
}

export function isNull(node: Node): boolean {
  return node.kind === "scalar" && node.value === null;
}

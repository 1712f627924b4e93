import { type Extent, extentOf } from "../../limits.ts";
import type { Value } from "../resolve/values.ts";

/** The parsed file. Aliases share their anchor's node and merge keys are applied; tags are not yet evaluated. */
export type Node = ScalarNode | ListNode | MappingNode | TaggedNode;

interface NodeBase extends Extent {
  offset: number;
  /** The node is a `!secret` or stands inside one. */
  secret: boolean;
  /** It holds no tag and no secret, so it means the same in every section and for every target. */
  plain: boolean;
  /** The value of a plain node, once it has been resolved. */
  resolved?: Value;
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
  entries: Map<string, Entry>;
}

export interface Entry {
  node: Node;
  /** Where the key stands. */
  offset: number;
  comment: string | undefined;
  /** The value carries an anchor here. */
  anchored: boolean;
}

export interface TaggedNode extends NodeBase {
  kind: "tagged";
  /** Without the `!`. */
  name: string;
  argument: Node;
}

export function scalarNode(value: unknown, text: string, offset: number, secret: boolean): ScalarNode {
  return {
    kind: "scalar",
    value,
    text,
    offset,
    secret,
    plain: !secret,
    resolved: undefined,
    size: 1,
    depth: 0,
  };
}

export function listNode(items: Node[], offset: number, secret: boolean): ListNode {
  const { size, depth } = extentOf(items);
  return { kind: "list", items, offset, secret, plain: !secret && items.every(isPlain), size, depth };
}

export function mappingNode(entries: Map<string, Entry>, offset: number, secret: boolean): MappingNode {
  const members: Node[] = [];
  for (const { node } of entries.values()) members.push(node);
  const { size, depth } = extentOf(members);
  return { kind: "mapping", entries, offset, secret, plain: !secret && members.every(isPlain), size, depth };
}

export function taggedNode(name: string, argument: Node, offset: number, secret: boolean): TaggedNode {
  const { size, depth } = argument;
  return { kind: "tagged", name, argument, offset, secret, plain: false, size, depth };
}

function isPlain(node: Node): boolean {
  return node.plain;
}

/** Looks through a `!secret`: for merges, sections and refs it is the value as if untagged. */
export function unwrap(node: Node): Node {
  return node.kind === "tagged" && node.name === "secret" ? node.argument : node;
}

/** The entries of a mapping, for use in another one. Those of a secret mapping stay secret there. */
export function entriesOf(mapping: MappingNode): Map<string, Entry> {
  if (!mapping.secret) return mapping.entries;
  return new Map(
    Array.from(mapping.entries, ([key, entry]) => [key, { ...entry, node: asSecret(entry.node) }]),
  );
}

function asSecret(node: Node): Node {
  return node.secret ? node : { ...node, secret: true, plain: false };
}

export function isNull(node: Node): boolean {
  return node.kind === "scalar" && node.value === null;
}

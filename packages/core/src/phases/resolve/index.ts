import * as problems from "../../issues/catalogue.ts";
import {
  FAILED_INCLUDE,
  type ListNode,
  type MappingNode,
  type Node,
  type TaggedNode,
} from "../../model/nodes.ts";
import { asConfig, inheriting } from "../../model/secrecy.ts";
import {
  isKnownTag,
  type Resolution,
  type Scope,
  TagError,
  TagUse,
  unknownTag,
} from "../../model/tag-use.ts";
import type { Value } from "../../model/value.ts";
import { list, mapping, unknown } from "../../model/values.ts";
import { type KeyPath, pathText } from "../../source/key-path.ts";
import { LARGE_CONFIG } from "../../source/limits.ts";
import { conditional } from "../../tags/if.ts";
import { withIdleBranch } from "./idle-branch.ts";
import { jsonLiteral, plainValue } from "./plain.ts";
import { followRef, type Tables } from "./ref.ts";
import { type Task, walk } from "./walk.ts";

/** What the refs of one resolution share. */
interface Refs {
  tables: Tables;
  idle: Set<Node>;
}

/**
 * Evaluates the tags of a section. What is constant is folded; problems go to the scope's report. `whole` is
 * where refs start, if `root` leaves something out.
 */
export function resolve(root: Node, scope: Scope, whole: () => Node = () => root): Value {
  const resolution: Resolution = { ...scope, root: whole, foldedText: 0 };
  const refs: Refs = { tables: new Map(), idle: new Set() };
  const folded = foldedKeys(root, scope);
  const value = walk(folded.size ? { ...root, isPlain: false } : root, {
    plain: (node) => folded.get(node) ?? plainValue(node, scope.plainValues),
    start: (node, path) =>
      node.kind === "tagged" ? tagged(node, path, resolution, refs) : collection(node, path, scope),
    cycle(paths, { node, path }): Value {
      scope.report.error(problems.circularRef(paths), node, path);
      return unknown();
    },
  });
  return asConfig(value);
}

/** The top-level values of a large config that can stay in one piece, because no ref or alias leads into them. */
function foldedKeys(root: Node, { plainValues, isOutline }: Scope): Map<Node, Value> {
  const folded = new Map<Node, Value>();
  if (plainValues || isOutline || root.kind !== "mapping" || root.size < LARGE_CONFIG) return folded;
  for (const { node } of root.entries.values()) {
    const value = jsonLiteral(node);
    if (value) folded.set(node, value);
  }
  return folded;
}

function* collection(node: ListNode | MappingNode, parent: KeyPath, scope: Scope, isArgument = false): Task {
  // A tag's arguments go by the tag's own path.
  const pathTo = (key: string | number): KeyPath => (isArgument ? parent : { parent, key });
  let value: Value;
  if (node.kind === "list") {
    const items: Value[] = [];
    for (const item of node.items) items.push(yield { node: item, path: pathTo(items.length) });
    value = list(items);
  } else {
    const entries = new Map<string, Value>();
    for (const [key, entry] of node.entries) entries.set(key, yield { node: entry.node, path: pathTo(key) });
    value = { ...mapping(entries, pathText(parent), node.entries), beneath: node.beneath };
  }
  scope.report.checkExtent(value, node);
  return inheriting(value, node);
}

function* tagged(node: TaggedNode, path: KeyPath, resolution: Resolution, { tables, idle }: Refs): Task {
  if (node.name === FAILED_INCLUDE) return unknown();
  const { name } = node;
  const { report, tags } = resolution;
  const tag = tags.get(name);
  const inner =
    tag === conditional && node.argument.kind === "list"
      ? yield* withIdleBranch(node.argument, path, idle)
      : node.argument;
  const argument: Value =
    inner.kind === "list" || inner.kind === "mapping"
      ? yield* collection(inner, path, resolution, name !== "secret")
      : yield { node: inner, path };
  if (!tag && name === "secret") return argument;

  try {
    const use = new TagUse(node, path, argument, resolution);
    if (!isKnownTag(name, resolution)) use.fail(unknownTag(node, resolution));
    return inheriting(tag ? tag(use) : yield* followRef(use, tables), node, argument);
  } catch (error) {
    if (!(error instanceof TagError)) throw error;
    if (error.problem.code === "missing-ref" && idle.has(node)) return { ...unknown(), type: [] };
    report.error(error.problem, node, path);
    return unknown();
  }
}

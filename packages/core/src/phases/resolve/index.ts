import * as problems from "../../issues/catalogue.ts";
import { nearest } from "../../issues/nearest.ts";
import type { ListNode, MappingNode, Node, TaggedNode } from "../../model/nodes.ts";
import { asConfig, inheriting } from "../../model/secrecy.ts";
import { type Resolution, type Scope, STRUCTURAL_TAGS, TagError, TagUse } from "../../model/tag-use.ts";
import type { Value } from "../../model/value.ts";
import { asArgument, list, mapping, unknown } from "../../model/values.ts";
import { type KeyPath, pathText } from "../../source/key-path.ts";
import { followRef } from "./ref.ts";
import { type Task, walk } from "./walk.ts";

/** Evaluates the tags of a section. What is constant is folded; problems go to the scope's report. */
export function resolve(root: Node, scope: Scope): Value {
  const resolution: Resolution = { ...scope, root, foldedText: 0 };
  const value = walk(root, {
    start: (node, path) =>
      node.kind === "tagged" ? tagged(node, path, resolution) : collection(node, path, scope),
    cycle(paths, { node, path }): Value {
      scope.report.error(problems.circularRef(paths), node, path);
      return unknown();
    },
  });
  return asConfig(value);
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
    value = mapping(entries, pathText(parent), node.entries);
  }
  scope.report.checkExtent(value, node);
  return inheriting(value, node);
}

function* tagged(node: TaggedNode, path: KeyPath, resolution: Resolution): Task {
  const { name, argument: inner } = node;
  const { report, tags } = resolution;
  const tag = tags.get(name);
  const argument: Value =
    inner.kind === "list" || inner.kind === "mapping"
      ? yield* collection(inner, path, resolution, name !== "secret")
      : yield { node: inner, path };
  if (!tag && name === "secret") return argument;

  try {
    const use = new TagUse(node, path, asArgument(argument), resolution);
    if (!tag && name !== "ref") {
      const known = report.errorCount < 100 ? [...tags.keys(), ...STRUCTURAL_TAGS] : [];
      use.fail(problems.unknownTag(node.isSecret ? undefined : name, nearest(name, known)));
    }
    return inheriting(tag ? tag(use) : yield* followRef(use), node, argument);
  } catch (error) {
    if (!(error instanceof TagError)) throw error;
    report.error(error.problem, node, path);
    return unknown();
  }
}

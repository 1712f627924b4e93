import * as problems from "../../issues/catalogue.ts";
import { nearest } from "../../issues/nearest.ts";
import { type KeyPath, pathText } from "../../key-path.ts";
import { exceededLimit } from "../../limits.ts";
import type { ListNode, MappingNode, Node, TaggedNode } from "../parse/nodes.ts";
import { followRef } from "./ref.ts";
import { type Resolution, type Scope, TagError, TagUse } from "./tag-use.ts";
import { asArgument, list, mapping, SECRET, unknown, type Value, withheld } from "./values.ts";
import { type Task, walk } from "./walk.ts";

/** Evaluates the tags of a section. What is constant is folded; problems go to the scope's report. */
export function resolve(root: Node, scope: Scope): Value {
  const resolution: Resolution = { ...scope, root, foldedText: 0 };
  return walk(root, {
    start: (node, path) =>
      node.kind === "tagged" ? tagged(node, path, resolution) : collection(node, path, scope),
    cycle(paths, offset, path): Value {
      scope.report.error(problems.circularRef(paths), offset, path);
      return unknown();
    },
  });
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
    const comments = new Map<string, string>();
    for (const [key, entry] of node.entries) {
      entries.set(key, yield { node: entry.node, path: pathTo(key) });
      if (entry.comment) comments.set(key, entry.comment);
    }
    value = mapping(entries, pathText(parent), comments);
  }
  const limit = exceededLimit(value);
  if (limit) scope.report.fail(problems.limit(limit), node.offset);
  return withheld(value, node.secret ? SECRET : undefined);
}

function* tagged(node: TaggedNode, path: KeyPath, resolution: Resolution): Task {
  const { name, argument: inner, offset, secret } = node;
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
      const known = report.errorCount < 100 ? [...tags.keys(), "ref", "secret"] : [];
      throw new TagError(problems.unknownTag(secret ? undefined : name, nearest(name, known)));
    }
    const value = tag ? tag(use) : yield* followRef(use);
    return withheld(value, secret ? SECRET : argument.taint);
  } catch (error) {
    if (!(error instanceof TagError)) throw error;
    report.error(error.problem, offset, path);
    return unknown();
  }
}

import * as problems from "../../issues/catalogue.ts";
import { nearest } from "../../issues/nearest.ts";
import { isTagged, type MappingNode, type Node, type TaggedNode, unwrap } from "../../model/nodes.ts";
import { inheriting, isQuotable, restricted } from "../../model/secrecy.ts";
import type { TagUse } from "../../model/tag-use.ts";
import { memberType, typeOf } from "../../model/types.ts";
import type { Mapping, Value } from "../../model/value.ts";
import { asArgument, asWritten, isCollection, mapping } from "../../model/values.ts";
import { listIndex } from "../../runtime/dig.ts";
import { type KeyPath, pathText } from "../../source/key-path.ts";
import { type Need, SKIPPED, type Task } from "./walk.ts";

const USAGE = "takes a key or a list of keys, as in !ref [db, host]";

/** What a key that comes from a variable can choose from. */
interface Table {
  members: Mapping;
  /** For each member that is itself such a ref into this mapping, its key. So these may choose each other. */
  links: Mapping;
}

/** The tables of one resolution, which all refs into a mapping share. */
export type Tables = Map<MappingNode, Table>;

/**
 * Follows a `!ref`. It goes through the tree as far as it can, so that only the target is resolved and a
 * value may refer to its own siblings.
 */
export function* followRef(use: TagUse, tables: Tables): Task {
  let node = rootOf(use.node, use);
  let path = use.node.home?.path;
  const keys = keysOf(use, node);
  for (const [step, key] of keys.entries()) {
    const container = unwrap(node);
    if (container.kind === "mapping" && key.kind !== "literal") {
      const table = tables.get(container) ?? (yield* tableOf(container, path, use, tables));
      return inheriting(lookUp(table.members, keys.slice(step), use, table.links), container);
    }
    if ((container.kind !== "list" && container.kind !== "mapping") || key.kind !== "literal")
      return descend(yield { node, path }, keys, step, use);
    const members = container.kind === "list" ? container.items : container.entries;
    const found = pick<Node | { node: Node }>(members, key.value) ?? missing(members, keys, step, use);
    node = "node" in found ? found.node : found;
    path = { parent: path, key: container.kind === "list" ? Number(key.value) : String(key.value) };
  }
  return yield { node, path };
}

function rootOf(ref: TaggedNode, use: TagUse): Node {
  return ref.home?.root ?? use.scope.root();
}

/** `db.host` is a path, unless a key has that whole name. */
function keysOf(use: TagUse, root: Node): Value[] {
  const keys = use.positional(USAGE).map(asWritten);
  const [first, second] = keys;
  if (!first || keys.some(isCollection)) use.misused(USAGE);
  if (second || first.kind !== "literal" || childOf(root, first.value)) return keys;
  return String(first.value)
    .split(".")
    .map((value) => ({ ...first, value }));
}

function childOf(node: Node | undefined, key: unknown): Node | undefined {
  const container = node && unwrap(node);
  if (container?.kind === "list") return pick(container.items, key);
  return container?.kind === "mapping" ? pick(container.entries, key)?.node : undefined;
}

function pick<Member>(members: Member[] | Map<string, Member>, key: unknown): Member | undefined {
  return Array.isArray(members) ? members[listIndex(key, members.length)] : members.get(String(key));
}

function missing(members: unknown[] | Map<string, unknown>, keys: Value[], step: number, use: TagUse): never {
  const shown = keys.map((key) => (key.kind === "literal" && isQuotable(key) ? String(key.value) : "…"));
  const suggests = !Array.isArray(members) && shown[step] !== "…" && use.scope.report.errorCount < 20;
  return use.fail(
    problems.missingRef(shown, suggests ? nearest(shown[step] ?? "", members.keys()) : undefined),
  );
}

/** A member that needs this very ref is left out, and then the table serves no other. */
function* tableOf(
  container: MappingNode,
  parent: KeyPath,
  use: TagUse,
  tables: Tables,
): Generator<Need, Table, Value> {
  const members = new Map<string, Value>();
  const links = new Map<string, Value>();
  for (const [key, { node }] of container.entries) {
    const link = linkInto(container, node, use);
    const value = yield { node: link ?? node, path: { parent, key }, tentative: true };
    if (value !== SKIPPED) (link ? links : members).set(key, link ? asArgument(value) : value);
  }
  const table = { members: mapping(members, pathText(parent)), links: mapping(links, "") };
  if (members.size + links.size === container.entries.size) tables.set(container, table);
  return table;
}

/** If a node is a ref into `container` whose last key comes from a tag: that key. */
function linkInto(container: MappingNode, node: Node, use: TagUse): Node | undefined {
  if (!isTagged(node, "ref") || node.argument.kind !== "list") return undefined;
  const { items } = node.argument;
  let reached: Node | undefined = rootOf(node, use);
  for (const item of items.slice(0, -1))
    reached = item.kind === "scalar" ? childOf(reached, item.text) : undefined;
  const key = items.at(-1);
  return key?.kind === "tagged" && key.name.startsWith("env") && reached && unwrap(reached) === container
    ? key
    : undefined;
}

/** Goes on from `keys[from]` inside a value that is already resolved. */
function descend(start: Value, keys: Value[], from: number, use: TagUse): Value {
  let value = start;
  for (const [step, key] of keys.entries()) {
    if (step < from) continue;
    if (value.kind === "literal") missing([], keys, step, use);
    if (key.kind !== "literal" || !isCollection(value)) return lookUp(value, keys.slice(step), use);
    const members = value.kind === "list" ? value.items : value.entries;
    value = restricted(pick(members, key.value) ?? missing(members, keys, step, use), value.serverOnly);
  }
  return value;
}

/** Leaves the rest of the path to run time. */
function lookUp(container: Value, keys: Value[], use: TagUse, links?: Mapping): Value {
  const defer = (from: Value): Value => {
    const type = keys.reduce(memberType, typeOf(from));
    return links?.entries.size
      ? use.defer({ name: "follow" }, [from, links, ...keys], type)
      : use.defer({ name: "dig" }, [from, ...keys], type);
  };
  return { ...defer(container), asArgument: container.asArgument && defer(container.asArgument) };
}

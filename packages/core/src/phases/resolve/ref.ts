import * as problems from "../../issues/catalogue.ts";
import { nearest } from "../../issues/nearest.ts";
import { type ListNode, type MappingNode, type Node, unwrap } from "../../model/nodes.ts";
import { inheriting, isQuotable, restricted } from "../../model/secrecy.ts";
import type { TagUse } from "../../model/tag-use.ts";
import { memberType, typeOf } from "../../model/types.ts";
import type { Value } from "../../model/value.ts";
import { asWritten, isCollection, mapping } from "../../model/values.ts";
import { listIndex } from "../../runtime/dig.ts";
import { type KeyPath, pathText } from "../../source/key-path.ts";
import { SKIPPED, type Task } from "./walk.ts";

const USAGE = "takes a key or a list of keys, as in !ref [db, host]";

/**
 * Follows a `!ref`. It goes through the tree as far as it can, so that only the target is resolved and a
 * value may refer to its own siblings.
 */
export function* followRef(use: TagUse): Task {
  const keys = use.positional(USAGE).map(asWritten);
  if (!keys.length || keys.some(isCollection)) use.misused(USAGE);

  let node = use.scope.root;
  let path: KeyPath;
  let outer = node;
  for (const [step, key] of keys.entries()) {
    const container = unwrap(node);
    if (container.kind !== "list" && container.kind !== "mapping") {
      return inheriting(descend(yield { node, path }, keys, step, use), outer);
    }
    if (container.isSecret) outer = container;
    if (key.kind !== "literal") {
      return inheriting(descend(yield* candidates(container, path), keys, step, use), outer);
    }
    const members = container.kind === "list" ? container.items : container.entries;
    const found = pick<Node | { node: Node }>(members, key.value) ?? missing(members, keys, step, use);
    node = "node" in found ? found.node : found;
    path = { parent: path, key: container.kind === "list" ? Number(key.value) : String(key.value) };
  }
  return inheriting(yield { node, path }, outer);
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

/** What a key that comes from a variable can choose from: every member that does not need this very ref. */
function* candidates(container: ListNode | MappingNode, parent: KeyPath): Task {
  if (container.kind === "list") return yield { node: container, path: parent };
  const entries = new Map<string, Value>();
  for (const [key, { node }] of container.entries) {
    const value = yield { node, path: { parent, key }, tentative: true };
    if (value !== SKIPPED) entries.set(key, value);
  }
  return mapping(entries, pathText(parent));
}

/** Goes on from `keys[from]` inside a value that is already resolved. */
function descend(start: Value, keys: Value[], from: number, use: TagUse): Value {
  let value = start;
  for (const [step, key] of keys.entries()) {
    if (step < from) continue;
    if (key.kind === "literal" && isCollection(value)) {
      const members = value.kind === "list" ? value.items : value.entries;
      const member = pick(members, key.value) ?? missing(members, keys, step, use);
      value = restricted(member, value.serverOnly);
    } else if (value.kind === "literal") {
      missing([], keys, step, use);
    } else {
      const rest = keys.slice(step);
      const dig = (container: Value): Value =>
        use.defer({ name: "dig" }, [container, ...rest], rest.reduce(memberType, typeOf(container)));
      return { ...dig(value), asArgument: value.asArgument && dig(value.asArgument) };
    }
  }
  return value;
}

import * as problems from "../../issues/catalogue.ts";
import { nearest } from "../../issues/nearest.ts";
import type { Cause } from "../../model/cause.ts";
import { type Entry, type Node, unwrap } from "../../model/nodes.ts";
import { inPlace, isQuotable, ofComputed, restricted, SECRET } from "../../model/secrecy.ts";
import type { TagUse } from "../../model/tag-use.ts";
import { memberType, typeOf } from "../../model/types.ts";
import type { Value } from "../../model/value.ts";
import { asWritten, isCollection } from "../../model/values.ts";
import { listIndex } from "../../runtime/dig.ts";
import { SHARED, USUAL_MODES } from "../select/sections.ts";
import type { Place, Places } from "./places.ts";
import type { Tables } from "./tables.ts";
import { SKIPPED, type Task } from "./walk.ts";

const USAGE = "takes a key or a list of keys, as in !ref [db, host]";

/**
 * Follows a `!ref`. It goes through the tree as far as it can, so that only the target is resolved and a
 * value may refer to its own siblings.
 */
export function* followRef(use: TagUse, from: Place, places: Places, tables: Tables): Task {
  let node = from.home?.root ?? use.scope.root();
  let path = from.home?.path;
  let place = places.topOf(from);
  const keys = keysOf(use, node);
  let entry: Entry | undefined;
  function* resolved(wanted: Node, rest: Value[] = []): Task {
    use.scope.links?.set(use.node, { kind: "ref", node, key: entry, path, keys, rest });
    const value = yield { node: wanted, path, place, tentative: from.isIdle };
    return value === SKIPPED ? missing([], keys, 0, use) : value;
  }
  for (const [step, key] of keys.entries()) {
    [node, place] = places.inside(node, place);
    if (node.kind === "mapping" && key.kind !== "literal")
      return inPlace(
        lookUp(yield* resolved(tables.nodeOf(node), keys.slice(step)), keys.slice(step), use, tables),
        place.hiddenBy,
      );
    if ((node.kind !== "list" && node.kind !== "mapping") || key.kind !== "literal")
      return descend(yield* resolved(node, keys.slice(step)), keys, step, use);
    const members = node.kind === "list" ? node.items : node.entries;
    const found =
      pick<Node | Entry>(members, key.value) ??
      missing(namesIn(members, place.hiddenBy, use), keys, step, use);
    path = { parent: path, key: node.kind === "list" ? Number(key.value) : String(key.value) };
    place = places.at(found, place);
    entry = "node" in found ? found : entry;
    node = "node" in found ? found.node : found;
  }
  return yield* resolved(node);
}

/** `db.host` is a path, unless a key has that whole name. */
function keysOf(use: TagUse, root: Node): Value[] {
  const keys = use.positional(USAGE).map(asWritten);
  const [first, second] = keys;
  if (!first || keys.some(isCollection)) use.misused(USAGE);
  if (second || first.kind !== "literal" || hasMember(unwrap(root), first.value)) return keys;
  return String(first.value)
    .split(".")
    .map((value) => ({ ...first, value }));
}

function hasMember(node: Node, key: unknown): boolean {
  return node.kind === "list"
    ? !!pick(node.items, key)
    : node.kind === "mapping" && node.entries.has(String(key));
}

function pick<Member>(members: Member[] | Map<string, Member>, key: unknown): Member | undefined {
  return Array.isArray(members) ? members[listIndex(key, members.length)] : members.get(String(key));
}

/** The keys that may be suggested. Those of a secret may be secret too, unless the ref's own file shows them. */
function namesIn(
  members: unknown[] | ReadonlyMap<string, object>,
  hiddenBy: Cause | undefined,
  use: TagUse,
): string[] {
  if (Array.isArray(members) || (use.scope.report.errorCount >= 20 && !use.scope.deadEnds)) return [];
  const isShown = (member: object): boolean =>
    hiddenBy !== SECRET || ("source" in member && member.source === use.node.source);
  const isOwn = (member: object): boolean => "node" in member && member.node === use.node;
  return [...members].flatMap(([key, member]) => (isShown(member) && !isOwn(member) ? key : []));
}

function missing(names: string[], keys: Value[], step: number, use: TagUse): never {
  const shown = keys.map((key) => (key.kind === "literal" && isQuotable(key) ? String(key.value) : "…"));
  const { deadEnds, report } = use.scope;
  const key = keys[step];
  if (key?.kind === "literal") deadEnds?.set(String(key.value), names);
  const isFlat = !step && names.includes(SHARED) && !names.some((name) => USUAL_MODES.includes(name));
  const suggests = shown[step] !== "…" && report.errorCount < 20;
  const meant = suggests ? nearest(shown[step] ?? "", names) : undefined;
  return use.fail(problems.missingRef(shown, step, meant, isFlat));
}

/** Goes on from `keys[from]` inside a value that is already resolved. */
function descend(start: Value, keys: Value[], from: number, use: TagUse): Value {
  let value = start;
  for (const [step, key] of keys.entries()) {
    if (step < from) continue;
    if (value.kind === "literal") missing([], keys, step, use);
    if (key.kind !== "literal" || !isCollection(value)) return lookUp(value, keys.slice(step), use);
    const members = value.kind === "list" ? value.items : value.entries;
    const member = pick(members, key.value);
    const written = (value.kind === "mapping" && value.keys) || members;
    value = restricted(
      member ?? missing(namesIn(written, value.serverOnly, use), keys, step, use),
      value.serverOnly,
    );
  }
  return value;
}

/** Leaves the rest of the path to run time. */
function lookUp(container: Value, keys: Value[], use: TagUse, tables?: Tables): Value {
  const { serverOnly } = ofComputed([container, ...keys], use.hiddenBy);
  const defer = (from: Value): Value => {
    const type = keys.reduce(memberType, typeOf(from));
    const rest = tables?.restOf(container, serverOnly, from !== container);
    return rest
      ? use.defer({ name: "follow" }, [from, rest, ...keys], type)
      : use.defer({ name: "dig" }, [from, ...keys], type);
  };
  return { ...defer(container), asArgument: container.asArgument && defer(container.asArgument) };
}

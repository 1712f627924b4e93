import * as problems from "../../issues/catalogue.ts";
import { KeptSecrets } from "../../model/kept-secrets.ts";
import {
  FAILED_INCLUDE,
  type ListNode,
  listNode,
  type MappingNode,
  type Node,
  type TaggedNode,
} from "../../model/nodes.ts";
import { asConfig, inPlace, SECRET } from "../../model/secrecy.ts";
import {
  isKnownTag,
  type Resolution,
  type Scope,
  TagError,
  TagUse,
  unknownTag,
} from "../../model/tag-use.ts";
import type { Value } from "../../model/value.ts";
import { list, literal, mapping, membersOf, unknown } from "../../model/values.ts";
import { pathText } from "../../source/key-path.ts";
import { LARGE_CONFIG } from "../../source/limits.ts";
import { branchFor, byCase, conditional } from "../../tags/choices.ts";
import { type Place, Places } from "./places.ts";
import { jsonLiteral, plainValue } from "./plain.ts";
import { followRef } from "./ref.ts";
import { Tables } from "./tables.ts";
import { type Need, type Task, walk } from "./walk.ts";

/**
 * Evaluates the tags of a section. What is constant is folded; problems go to the scope's report. `whole` is
 * where refs start, if `root` leaves something out.
 */
export function resolve(root: Node, scope: Scope, whole: () => Node = () => root): Value {
  const places = new Places(new KeptSecrets(root), scope.tags.has("secret"));
  const resolver = new Resolver({ ...scope, root: whole, foldedText: 0 }, places);
  const folded = foldedKeys(root, scope);
  const value = walk(resolver.config(folded.size ? { ...root, isPlain: false } : root), places, {
    plain: (node) => folded.get(node) ?? plainValue(node, scope.plainValues),
    start: (need) => resolver.node(need),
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

class Resolver {
  readonly #scope: Resolution;
  readonly #places: Places;
  readonly #tables: Tables;

  constructor(scope: Resolution, places: Places) {
    this.#scope = scope;
    this.#places = places;
    this.#tables = new Tables(places);
  }

  *config(node: Node): Task {
    const value = yield { node, path: undefined, place: this.#places.top };
    yield* this.#tables.complete();
    return this.#refuseSecret(value, node, this.#places.top);
  }

  *node(need: Need): Task {
    const { node, place } = need;
    if (node.kind === "scalar") return inPlace(literal(node.value, node.text), place.hiddenBy);
    if (node.kind !== "tagged") return yield* this.#collection(node, need);
    return this.#tables.isTable(node) ? yield* this.#tables.build(need) : yield* this.#tagged(node, need);
  }

  /** A tag's arguments go by the tag's own path. `isIdle` says of each member whether a constant condition rules it out. */
  *#collection(
    node: ListNode | MappingNode,
    { path, place }: Need,
    isArgument = false,
    isIdle?: (index: number) => boolean,
  ): Task {
    const members = new Map<string | number, Value>();
    for (const [key, member] of node.kind === "list" ? node.items.entries() : node.entries) {
      const inner = "node" in member ? member.node : member;
      const own = this.#places.at(member, isIdle?.(members.size) ? this.#places.idle(place) : place);
      const value = yield { node: inner, path: isArgument ? path : { parent: path, key }, place: own };
      members.set(key, this.#refuseSecret(value, inner, place));
    }
    const value =
      node.kind === "list"
        ? list([...members.values()])
        : { ...mapping(members as Map<string, Value>, pathText(path), node.entries), beneath: node.beneath };
    this.#scope.report.checkExtent(value, node);
    return inPlace(value, place.hiddenBy);
  }

  /** The arguments of an `!if` or a `!case`. The condition comes first, because it may rule branches out. */
  *#branches(args: ListNode, need: Need, hasCases: boolean): Task {
    const [first, second, ...rest] = args.items;
    if (!first || !second) return yield* this.#collection(args, need, true);
    const condition = yield { node: first, path: need.path, place: need.place };
    const [cases, place] = this.#places.inside(second, need.place);
    const keys = hasCases && cases.kind === "mapping" ? [...cases.entries.keys()] : undefined;
    const taken = hasCases && !keys ? undefined : branchFor(condition, keys);
    const isIdle = (branch: number): boolean => taken !== undefined && branch !== taken;
    if (!keys || cases.kind !== "mapping")
      return yield* this.#collection(args, need, true, (index) => index > 0 && isIdle(index - 1));
    // The keys of the cases are no part of a key path.
    const table = yield* this.#collection(cases, { ...need, place }, true, isIdle);
    const others = yield* this.#collection(listNode(rest, args), need, true, () => isIdle(keys.length));
    const items = [
      this.#refuseSecret(condition, first, need.place),
      this.#refuseSecret(table, second, need.place),
      ...membersOf(others),
    ];
    return inPlace(list(items), need.place.hiddenBy);
  }

  *#tagged(node: TaggedNode, need: Need): Task {
    if (node.name === FAILED_INCLUDE) return unknown();
    const { path, place } = need;
    const inner = node.argument;
    const tag = this.#scope.tags.get(node.name);
    let argument: Value;
    if (inner.kind === "list" && (tag === conditional || tag === byCase))
      argument = yield* this.#branches(inner, need, tag === byCase);
    else if (inner.kind === "list" || inner.kind === "mapping")
      argument = yield* this.#collection(inner, need, true);
    else argument = yield { node: inner, path, place };
    try {
      const use = new TagUse(node, path, argument, place.hiddenBy, this.#scope);
      if (!isKnownTag(node.name, this.#scope)) use.fail(unknownTag(node, this.#scope));
      return inPlace(
        tag ? tag(use) : yield* followRef(use, place, this.#places, this.#tables),
        place.hiddenBy,
        argument,
      );
    } catch (error) {
      if (!(error instanceof TagError)) throw error;
      if (error.problem.code === "missing-ref" && place.isIdle) return { ...unknown(), type: [] };
      this.#scope.report.error(error.problem, error.at ?? node, path);
      return unknown();
    }
  }

  /** A build without a target refuses each outermost secret. */
  #refuseSecret(value: Value, node: Node, place: Place): Value {
    if (this.#scope.refusesSecrets && value.inSecret && place.hiddenBy !== SECRET)
      this.#scope.report.error(problems.secretWithoutTarget(), node);
    return value;
  }
}

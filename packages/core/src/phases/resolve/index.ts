import * as problems from "../../issues/catalogue.ts";
import { KeptSecrets } from "../../model/kept-secrets.ts";
import {
  FAILED_INCLUDE,
  type ListNode,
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
import { list, literal, mapping, unknown } from "../../model/values.ts";
import { holds } from "../../runtime/derive.ts";
import { type KeyPath, pathText } from "../../source/key-path.ts";
import { LARGE_CONFIG } from "../../source/limits.ts";
import { conditional } from "../../tags/if.ts";
import { Places } from "./places.ts";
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
    return this.#refuseSecret(value, { node, path: undefined, place: this.#places.top });
  }

  *node(need: Need): Task {
    const { node, place } = need;
    if (node.kind === "scalar") return inPlace(literal(node.value, node.text), place.hiddenBy);
    if (node.kind !== "tagged") return yield* this.#collection(node, need);
    return this.#tables.isTable(node) ? yield* this.#tables.build(need) : yield* this.#tagged(node, need);
  }

  /** With `tag`, the members are its arguments, which go by the tag's own path. */
  *#collection(node: ListNode | MappingNode, { path, place }: Need, tag?: string): Task {
    const pathTo = (key: string | number): KeyPath => (tag ? path : { parent: path, key });
    let value: Value;
    if (node.kind === "list") {
      const items: Value[] = [];
      for (const item of node.items) {
        const isIdle = !!tag && this.#scope.tags.get(tag) === conditional && isRuledOut(items);
        const need = {
          node: item,
          path: pathTo(items.length),
          place: isIdle ? this.#places.idle(place) : place,
        };
        items.push(this.#refuseSecret(yield need, need));
      }
      value = list(items);
    } else {
      const entries = new Map<string, Value>();
      for (const [key, entry] of node.entries) {
        const need = { node: entry.node, path: pathTo(key), place: this.#places.at(entry, place) };
        entries.set(key, this.#refuseSecret(yield need, { ...need, place }));
      }
      value = { ...mapping(entries, pathText(path), node.entries), beneath: node.beneath };
    }
    this.#scope.report.checkExtent(value, node);
    return inPlace(value, place.hiddenBy);
  }

  *#tagged(node: TaggedNode, need: Need): Task {
    if (node.name === FAILED_INCLUDE) return unknown();
    const { path, place } = need;
    const inner = node.argument;
    const argument: Value =
      inner.kind === "list" || inner.kind === "mapping"
        ? yield* this.#collection(inner, need, node.name)
        : yield { node: inner, path, place };
    try {
      const use = new TagUse(node, path, argument, place.hiddenBy, this.#scope);
      if (!isKnownTag(node.name, this.#scope)) use.fail(unknownTag(node, this.#scope));
      const tag = this.#scope.tags.get(node.name);
      return inPlace(
        tag ? tag(use) : yield* followRef(use, place, this.#places, this.#tables),
        place.hiddenBy,
        argument,
      );
    } catch (error) {
      if (!(error instanceof TagError)) throw error;
      if (error.problem.code === "missing-ref" && place.isIdle) return { ...unknown(), type: [] };
      this.#scope.report.error(error.problem, node, path);
      return unknown();
    }
  }

  /** A build without a target refuses each outermost secret. */
  #refuseSecret(value: Value, { node, place }: Need): Value {
    if (this.#scope.refusesSecrets && value.inSecret && place.hiddenBy !== SECRET)
      this.#scope.report.error(problems.secretWithoutTarget(), node);
    return value;
  }
}

/** Whether the next argument of an `!if` is a branch that its constant condition rules out. */
function isRuledOut([condition, ...branches]: Value[]): boolean {
  return (
    !!condition?.isConstant &&
    branches.length === Number(condition.kind !== "literal" || holds(condition.value))
  );
}

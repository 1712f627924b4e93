// What a `!ref` can choose from, when its key comes from a variable.

import { cached } from "../../basics/collections.ts";
import type { Cause } from "../../model/cause.ts";
import { type MappingNode, type Node, type TaggedNode, taggedNode } from "../../model/nodes.ts";
import { stronger } from "../../model/secrecy.ts";
import type { Late, Mapping, Value } from "../../model/value.ts";
import { asArgument, mapping } from "../../model/values.ts";
import { pathText } from "../../source/key-path.ts";
import type { Places } from "./places.ts";
import { type Need, SKIPPED, type Task } from "./walk.ts";

/** No file can have this tag. */
const TABLE = "a table";

interface Rest {
  needs: Map<string, Need>;
  /** One for each way in which refs look at them. */
  views: Map<string, { late: Late; cause: Cause | undefined; isArgument: boolean }>;
}

/**
 * All refs into one mapping share its table. That holds the members which can be resolved without it. The others,
 * which are themselves built from such a ref, are left until the end, and computed only if they are chosen.
 */
export class Tables {
  readonly #places: Places;
  readonly #nodes = new Map<MappingNode, Node>();
  readonly #rests = new Map<Value, Rest>();

  constructor(places: Places) {
    this.#places = places;
  }

  /** A table is resolved like a node, so that it is built once, and a member that needs it is a cycle. */
  nodeOf(container: MappingNode): Node {
    return cached(this.#nodes, container, () => taggedNode(TABLE, container, container));
  }

  isTable({ name }: TaggedNode): boolean {
    return name === TABLE;
  }

  *build({ node, path, place }: Need): Task<Mapping> {
    const members = new Map<string, Value>();
    const needs = new Map<string, Need>();
    for (const [key, entry] of ((node as TaggedNode).argument as MappingNode).entries) {
      const need = { node: entry.node, path: { parent: path, key }, place: this.#places.at(entry, place) };
      const value = yield { ...need, tentative: true };
      if (value === SKIPPED) needs.set(key, need);
      else members.set(key, value);
    }
    const table = mapping(members, pathText(path));
    if (needs.size) this.#rests.set(table, { needs, views: new Map() });
    return table;
  }

  /** The rest of a table, for a ref that is server-only for `cause`. It cannot choose what is more private than itself. */
  restOf(table: Value, cause: Cause | undefined, isArgument: boolean): Late | undefined {
    const views = this.#rests.get(table)?.views;
    const late: Late = { kind: "late", entries: new Map(), isConstant: false, size: 1, depth: 0 };
    return views && cached(views, `${cause?.kind} ${isArgument}`, () => ({ late, cause, isArgument })).late;
  }

  /** Call this once the config is resolved. */
  *complete(): Task<void> {
    for (const { needs } of this.#rests.values()) for (const need of needs.values()) yield need;
    for (const { needs, views } of this.#rests.values()) {
      for (const [key, need] of needs) {
        const value = yield need;
        for (const { late, cause, isArgument } of views.values())
          if (stronger(cause, value.holdsServerOnly) === cause)
            late.entries.set(key, isArgument ? asArgument(value) : value);
      }
    }
  }
}

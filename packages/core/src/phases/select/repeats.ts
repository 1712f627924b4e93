// What the sections of a file have in common is worked out again for each of them, which multiplies.
import * as problems from "../../issues/catalogue.ts";
import { fileError } from "../../issues/report.ts";
import { type Node, unwrap } from "../../model/nodes.ts";
import type { NeroError } from "../../runtime/error.ts";
import { MAX_REPEATS } from "../../source/limits.ts";
import type { SourceFile } from "../../source/source-file.ts";
import type { Variant } from "./variants.ts";

/** Passes the variants of a file on, and throws once they have repeated too much of each other. */
export function* withinRepeatLimit(variants: Iterable<Variant>, { name }: SourceFile): Generator<Variant> {
  const count = createCounter();
  const uncounted: Node[] = [];
  let repeats = 0;
  let isFirst = true;
  for (const variant of variants) {
    uncounted.push(variant.node);
    // A file that is one config repeats nothing, and is spared the walk.
    if (!isFirst) for (const config of uncounted.splice(0)) repeats += count(config);
    if (repeats > MAX_REPEATS) throw fileError(problems.limit("repeats"), name, 1, 1);
    isFirst = false;
    yield variant;
  }
}

export function isRepeatLimit(error: unknown): boolean {
  return (error as NeroError).issues?.[0]?.message === problems.limit("repeats").message;
}

/** Counts the values of a config that an earlier one had too. */
function createCounter(): (config: Node) => number {
  const lastIn = new Map<Node, Node>();
  function count(node: Node, config: Node): number {
    const last = lastIn.get(node);
    if (last === config) return 0;
    lastIn.set(node, config);
    // Plain data is resolved once, however large it is.
    if (last) return node.isPlain ? 1 : node.size;
    const inner = unwrap(node);
    let sum = 0;
    if (inner.kind === "mapping")
      for (const entry of inner.entries.values()) sum += count(entry.node, config);
    return sum;
  }
  // A ref may lead to any key, so those that a variant leaves out are put back for it.
  return (config) =>
    count(config, config) + ((config.kind === "mapping" && config.isContextual && config.beneath?.size) || 0);
}

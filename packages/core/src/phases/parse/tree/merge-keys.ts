import * as problems from "../../../issues/catalogue.ts";
import type { Report } from "../../../issues/report.ts";
import {
  type Entries,
  type Entry,
  FAILED_INCLUDE,
  isNull,
  isTagged,
  type Node,
  opened,
  overriding,
  unwrap,
} from "../../../model/nodes.ts";
import type { KeyPath } from "../../../source/key-path.ts";

/** What a `<<` merges: a mapping, or a list of them. */
function partsOf(value: Node): Node[] {
  const merged = opened(value);
  return (merged.kind === "list" ? merged.items : [merged]).map(opened);
}

/** Whether the value of a `<<` is not known until a file has been included. */
export function awaitsInclude(value: Node): boolean {
  return partsOf(value).some(
    (part) => isTagged(part, "include") || (part.kind === "mapping" && !!part.pendingMerge),
  );
}

/** An entry that wins over a merged one. `null` is how a mapping drops a merged secret, and hides nothing. */
export function overMerged(own: Entry, merged: Entry): Entry {
  return own.node === merged.node || isNull(unwrap(own.node)) ? own : overriding(own, merged);
}

/** Applies the `<<` keys of one config. Merges copy entries, so together they count against the limit. */
export class MergeKeys {
  readonly #report: Report;
  #copied = 0;

  constructor(report: Report) {
    this.#report = report;
  }

  /** Adds the merged entries for which `into` has none yet. */
  apply(at: Entry, into: Entries, path: KeyPath): void {
    for (const mapping of partsOf(at.node)) {
      if (mapping.kind !== "mapping") {
        if (!isTagged(mapping, FAILED_INCLUDE)) this.#report.error(problems.badMerge(), at, path);
        continue;
      }
      this.#copied += mapping.entries.size;
      this.#report.checkExtent({ size: this.#copied, depth: 0 }, at);
      for (const [key, entry] of mapping.entries) {
        const own = into.get(key);
        into.set(key, own ? overMerged(own, entry) : entry);
      }
    }
  }
}

import * as problems from "../../issues/catalogue.ts";
import type { Report } from "../../issues/report.ts";
import { type Entries, type Node, unwrap } from "../../model/nodes.ts";
import { entriesOf } from "../../model/secrecy.ts";
import type { KeyPath } from "../../source/key-path.ts";
import type { Span } from "../../source/source-file.ts";

/** Applies the `<<` keys of one config. Merges copy entries, so together they count against the limit. */
export class MergeKeys {
  readonly #report: Report;
  #copied = 0;

  constructor(report: Report) {
    this.#report = report;
  }

  /** Adds the entries of `value`, a mapping or a list of them, for which `into` has none yet. */
  apply(value: Node, into: Entries, at: Span, path?: KeyPath): void {
    const merged = unwrap(value);
    for (const mapping of (merged.kind === "list" ? merged.items : [merged]).map(unwrap)) {
      if (mapping.kind !== "mapping") {
        this.#report.error(problems.badMerge(), at, path);
        continue;
      }
      this.#copied += mapping.entries.size;
      this.#report.checkExtent({ size: this.#copied, depth: 0 }, at);
      for (const [key, entry] of entriesOf(mapping, merged.isSecret || mapping.isSecret)) {
        if (!into.has(key)) into.set(key, entry);
      }
    }
  }
}

import { cached } from "../../basics/collections.ts";
import * as problems from "../../issues/catalogue.ts";
import type { Report } from "../../issues/report.ts";
import { isSlip } from "../../issues/slips.ts";
import { hiddenBy } from "../../model/kept-secrets.ts";
import { type Entry, type Node, unwrap } from "../../model/nodes.ts";
import { type KeyPath, pathText } from "../../source/key-path.ts";
import { type Includer, type Sections, SHARED } from "./sections.ts";

/** A note is not worth a wait, so a huge file is searched only in part. */
const MAX_COMPARISONS = 100_000;

/** Notes a key that one section alone sets, where it seems to mean a key of `shared`. */
export function doubtSlips(sections: Sections, chosen: string[], includer: Includer, report: Report): void {
  const suspects = new Map<string, { entry: Entry; meant: string; path: KeyPath }[]>();
  const seen = new Set<Node>();
  let comparisons = 0;

  function compare(shared: Node, section: Node, parent: KeyPath): void {
    const [below, above] = [unwrap(shared), unwrap(section)];
    if (below.kind !== "mapping" || above.kind !== "mapping" || below === above || seen.has(above)) return;
    // The keys inside a secret may be secret too.
    if (hiddenBy(shared) || hiddenBy(section)) return;
    seen.add(above);
    for (const [key, entry] of above.entries) {
      const path = { parent, key };
      const known = below.entries.get(key);
      if (known) compare(known.node, entry.node, path);
      else comparisons += below.entries.size;
      if (known || comparisons > MAX_COMPARISONS) continue;
      const meant = [...below.entries.keys()].find((name) => !above.entries.has(name) && isSlip(key, name));
      if (meant) cached(suspects, pathText(path), () => []).push({ entry, meant, path });
    }
  }

  const shared = sections.names.has(SHARED) && sections.nodeOf(SHARED);
  if (!shared) return;
  for (const name of new Set([...chosen, ...sections.modes])) {
    const node = sections.nodeOf(name) as Node;
    // The files that another section includes are not read.
    compare(includer.expand(shared), chosen.includes(name) ? includer.expand(node) : node, undefined);
  }
  for (const [first, ...others] of suspects.values()) {
    if (
      first &&
      others.every(({ entry }) => entry.source === first.entry.source && entry.start === first.entry.start)
    )
      report.warn(problems.misspeltKey(String(first.path?.key), first.meant), first.entry, first.path);
  }
}

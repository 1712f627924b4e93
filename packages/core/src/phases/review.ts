// Doubts about the sections that were not chosen.

import { cached } from "../basics/collections.ts";
import * as problems from "../issues/catalogue.ts";
import type { Report } from "../issues/report.ts";
import { isWrapper, type Key, type ParsedFile, unplainNodes } from "../model/nodes.ts";
import { showsAnything } from "../model/secrecy.ts";
import { isKnownTag, type Scope, unknownTag } from "../model/tag-use.ts";
import type { Value } from "../model/value.ts";
import type { KeyPath } from "../source/key-path.ts";

/** The configs that a file can be. Some take a while to work out. */
export interface Configs {
  /** Only in this one have custom tags run. */
  chosen: Value;
  ofEverySection(): Value[];
  /** `shared` alone, if the chosen one lies on it. A section may replace a part that holds a secret. */
  beneath(): Value[];
}

/** Call this once the chosen section has resolved without errors. */
export function review(files: Set<ParsedFile>, configs: Configs, scope: Scope): void {
  for (const { root } of files) {
    for (const node of unplainNodes(root)) {
      if (node.kind === "tagged" && !isWrapper(node) && !isKnownTag(node.name, scope))
        scope.report.warn(unknownTag(node, scope), node);
    }
  }
  const mayHoldSecrets = ({ root, source }: ParsedFile): boolean =>
    root.hasInclude || source.text.includes("!secret");
  if ([...files].some(mayHoldSecrets)) doubtMixedSecrecy(configs, scope.report);
}

/** The key paths at which some section has a secret. */
interface Secrets {
  key?: Key;
  members: Map<string, Secrets>;
  /** Of a list: those of all its items, since two lists need not have the same order. */
  items?: Secrets;
}

function doubtMixedSecrecy({ chosen, ofEverySection, beneath }: Configs, report: Report): void {
  const sections = ofEverySection();
  const sources = [...sections, ...beneath()];
  const all: Secrets = { members: new Map() };
  if (sources.length > 1) for (const config of sources) collect(config, all);

  /** A mapping that a tag has made has no keys in the file, so `outer` stands for them. */
  function check(value: Value, own: Secrets, parent: KeyPath, outer?: Key, inList = false): void {
    if (value.serverOnly || !(own.members.size || own.items)) return;
    if (value.kind === "choice")
      for (const branch of value.branches) check(branch, own, parent, outer, inList);
    // A list with secrets of its own has chosen which of its items are public.
    if (value.kind === "list" && own.items && !value.dependsOnSecret)
      for (const [key, item] of value.items.entries()) check(item, own.items, { parent, key }, outer, true);
    if (value.kind !== "mapping") return;
    for (const [name, member] of value.entries) {
      const secrets = own.members.get(name);
      const key = value.keys?.get(name) ?? outer;
      const doubt = inList ? problems.mixedSecrecyInList : problems.mixedSecrecy;
      if (secrets?.key && key && showsAnything(member))
        report.warn(doubt(secrets.key), key, { parent, key: name });
      else if (secrets) check(member, secrets, { parent, key: name }, key, inList);
    }
  }
  for (const config of [...sections, chosen]) check(config, all, undefined);
}

function collect(value: Value, into: Secrets): void {
  if (value.kind === "list") {
    into.items ??= { members: new Map() };
    for (const item of value.items) if (item.dependsOnSecret) collect(item, into.items);
  }
  if (value.kind !== "mapping") return;
  for (const [name, member] of value.entries) {
    if (!member.dependsOnSecret) continue;
    const own = cached(into.members, name, () => ({ members: new Map() }));
    if (member.serverOnly) own.key ??= value.keys?.get(name);
    else collect(member, own);
  }
}

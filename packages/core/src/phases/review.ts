// Doubts about the sections that were not chosen.
import * as problems from "../issues/catalogue.ts";
import type { Report } from "../issues/report.ts";
import { type Key, type ParsedFile, unplainNodes } from "../model/nodes.ts";
import { showsAnything } from "../model/secrecy.ts";
import { isKnownTag, type Scope, unknownTag } from "../model/tag-use.ts";
import type { Value } from "../model/value.ts";
import type { KeyPath } from "../source/key-path.ts";

/** Call this once the chosen section has resolved without errors. `outline` gives the config of every section. */
export function review(files: Set<ParsedFile>, outline: () => Value[], scope: Scope): void {
  for (const { root } of files) {
    for (const node of unplainNodes(root)) {
      if (node.kind === "tagged" && !isKnownTag(node.name, scope))
        scope.report.warn(unknownTag(node, scope), node);
    }
  }
  const mayHoldSecrets = ({ root, source }: ParsedFile): boolean =>
    root.hasInclude || source.text.includes("!secret");
  if ([...files].some(mayHoldSecrets)) doubtMixedSecrecy(outline(), scope.report);
}

/** The key paths at which some section has a secret. */
interface Secrets {
  key?: Key;
  members: Map<string, Secrets>;
}

function doubtMixedSecrecy(configs: Value[], report: Report): void {
  const all: Secrets = { members: new Map() };
  if (configs.length > 1) for (const config of configs) collect(config, all);

  function check(value: Value, { members }: Secrets, parent: KeyPath): void {
    if (value.kind !== "mapping" || value.serverOnly || !members.size) return;
    for (const [name, member] of value.entries) {
      const secrets = members.get(name);
      const key = value.keys?.get(name);
      if (secrets?.key && key && showsAnything(member))
        report.warn(problems.mixedSecrecy(secrets.key), key, { parent, key: name });
      else if (secrets) check(member, secrets, { parent, key: name });
    }
  }
  for (const config of configs) check(config, all, undefined);
}

function collect(value: Value, into: Secrets): void {
  if (value.kind !== "mapping") return;
  for (const [name, member] of value.entries) {
    if (!member.holdsSecret) continue;
    const own: Secrets = into.members.get(name) ?? { members: new Map() };
    into.members.set(name, own);
    if (member.serverOnly) own.key ??= value.keys?.get(name);
    else collect(member, own);
  }
}

// Doubts about the sections that were not chosen. They are not resolved, so these go by the tree alone.
import * as problems from "../issues/catalogue.ts";
import { type Key, type Node, type ParsedFile, unplainNodes, unwrap } from "../model/nodes.ts";
import { isSecret } from "../model/secrecy.ts";
import { isKnownTag, type Scope, unknownTag } from "../model/tag-use.ts";
import type { Value } from "../model/value.ts";
import { membersOf } from "../model/values.ts";
import type { KeyPath } from "../source/key-path.ts";
import type { Selection } from "./select/index.ts";
import { SHARED } from "./select/sections.ts";

/** Call this once the chosen section has resolved without errors. */
export function review(files: Iterable<ParsedFile>, selection: Selection, config: Value, scope: Scope): void {
  for (const { root } of files) {
    for (const node of unplainNodes(root)) {
      if (node.kind === "tagged" && !isKnownTag(node.name, scope))
        scope.report.warn(unknownTag(node, scope), node);
    }
  }
  if (selection.sections.isSectioned && selection.names.length) doubtMixedSecrecy(selection, config, scope);
}

/** The key paths at which some section has a secret. */
interface Secrets {
  section?: string;
  members: Map<string, Secrets>;
}

function doubtMixedSecrecy({ sections, names }: Selection, config: Value, { report }: Scope): void {
  const all: Secrets = { members: new Map() };
  for (const name of sections.names) collect(sections.nodeOf(name), name, all);
  if (!all.members.size) return;

  function doubt({ section }: Secrets, key: Key | undefined, path: KeyPath): void {
    if (section && key) report.warn(problems.mixedSecrecy(section), key, path);
  }
  function checkValue(value: Value, secrets: Secrets, parent: KeyPath): void {
    if (value.kind !== "mapping" || value.serverOnly) return;
    for (const [key, own] of secrets.members) {
      const member = value.entries.get(key);
      if (member && !own.section) checkValue(member, own, { parent, key });
      else if (member && showsValue(member)) doubt(own, value.keys?.get(key), { parent, key });
    }
  }
  /** `kept` is what `shared` has in this place. */
  function checkNode(node: Node, kept: Node | undefined, secrets: Secrets, parent: KeyPath): void {
    if (node.kind !== "mapping" || node.hiddenBy) return;
    for (const [key, entry] of node.entries) {
      const own = secrets.members.get(key);
      const beneath = kept?.kind === "mapping" ? kept.entries.get(key)?.node : undefined;
      if (!own || beneath?.hiddenBy) continue;
      if (!own.section) checkNode(entry.node, beneath, own, { parent, key });
      else if (showsNode(entry.node)) doubt(own, entry, { parent, key });
    }
  }

  checkValue(config, all, undefined);
  const shared = sections.nodeOf(SHARED);
  for (const name of [SHARED, ...sections.modes]) {
    const node = name === SHARED || !names.includes(name) ? sections.nodeOf(name) : undefined;
    if (node) checkNode(node, shared && unwrap(shared), all, undefined);
  }
}

function collect(node: Node | undefined, section: string, into: Secrets): void {
  const mapping = node && unwrap(node);
  if (mapping?.kind !== "mapping") return;
  for (const [key, entry] of mapping.entries) {
    if (entry.node.isPlain) continue;
    const own: Secrets = into.members.get(key) ?? { members: new Map() };
    if (isSecret(entry.node)) own.section ??= section;
    else collect(entry.node, section, own);
    if (own.section || own.members.size) into.members.set(key, own);
  }
}

/** Whether a browser would get anything of it but `null`. */
function showsValue(value: Value): boolean {
  if (value.serverOnly) return false;
  if (value.kind === "literal") return value.value !== null;
  return !value.taint || membersOf(value).some(showsValue);
}

function showsNode(node: Node): boolean {
  if (node.kind === "mapping" && !node.isPlain)
    return [...node.entries.values()].some((entry) => showsNode(entry.node));
  return node.isPlain && !(node.kind === "scalar" && node.value === null);
}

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
  // What is secret in `shared` stays so.
  for (const name of sections.names) if (name !== SHARED) collect(sections.nodeOf(name), name, all);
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
  /** `layers` are what the section and `shared` have in this place. */
  function checkNodes(layers: (Node | undefined)[], secrets: Secrets, parent: KeyPath): void {
    for (const [key, own] of secrets.members) {
      const entries = layers.map((layer) => (layer?.kind === "mapping" ? layer.entries.get(key) : undefined));
      const entry = entries[0] ?? entries[1];
      if (!entry || entries.some((other) => other?.node.hiddenBy)) continue;
      if (own.section && showsNode(entry.node)) doubt(own, entry, { parent, key });
      else if (entry.node.kind === "mapping")
        checkNodes(
          entries.map((other) => other?.node),
          own,
          { parent, key },
        );
    }
  }

  checkValue(config, all, undefined);
  for (const name of sections.modes) {
    const layers = [name, SHARED].map((layer) => sections.nodeOf(layer)).map((node) => node && unwrap(node));
    if (!names.includes(name)) checkNodes(layers, all, undefined);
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

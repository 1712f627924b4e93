import * as problems from "../issues/catalogue.ts";
import type { Report } from "../issues/report.ts";
import { type Entries, isNull, type MappingNode, mappingNode, type Node, unwrap } from "../model/nodes.ts";
import { entriesOf, isSecretWhenMerged } from "../model/secrecy.ts";
import type { Span } from "../source/source-file.ts";

/** One name, or several that are merged in order: a list, or a string with commas. */
export type Names = string | readonly string[];

export interface Choice {
  mode: Names;
  root?: Names | false;
}

export interface Selection {
  node: Node;
  /** What messages call the chosen section. A flat file has none. */
  section?: string;
  /** The top-level keys of all sections. */
  allKeys: string[];
}

const SHARED = "shared";
const USUAL_MODES = ["development", "production", "staging", "test"];

export function splitNames(names: Names): string[] {
  return (typeof names === "string" ? names.split(",") : names).map((name) => name.trim()).filter(Boolean);
}

/** Picks the part of the file that is the config. */
export function select(file: Node, { mode, root }: Choice, report: Report): Selection {
  const top = topLevel(file);
  if (root === false || (root === undefined && !isSectioned(top))) return { node: file, allKeys: [] };
  const start = file.source.span(0);
  const names =
    root === undefined ? modeSections(top, mode, start, report) : rootKeys(top, root, start, report);
  const allKeys = variants(file, { root }).flatMap((variant) => [...topLevel(variant).keys()]);
  return { node: combine(top, names, start), section: names.join(","), allKeys };
}

/** Every config that the file can be as the mode varies. Types and named exports cover them all. */
export function variants(file: Node, { root }: Pick<Choice, "root">): Node[] {
  const top = topLevel(file);
  if (root === false || (root === undefined && !isSectioned(top))) return [file];
  const picked = root === undefined ? undefined : rootNames(top, root).filter((name) => top.has(name));
  // A mapping with an anchor is a template for the sections, unless it is named like a mode.
  const modes = [...top].flatMap(([name, { node, isAnchored }]) =>
    name !== SHARED && isSection(node) && (!isAnchored || USUAL_MODES.includes(name)) ? [name] : [],
  );
  const followsMode =
    !picked || (isSectioned(top) && picked.length === 1 && USUAL_MODES.includes(`${picked}`));
  return followsMode ? modes.map((name) => combine(top, [name], file)) : [combine(top, picked, file)];
}

function topLevel(file: Node): Entries {
  const top = unwrap(file);
  return top.kind === "mapping" ? entriesOf(top) : new Map();
}

function isSection(node: Node | undefined): boolean {
  return !!node && (unwrap(node).kind === "mapping" || isNull(unwrap(node)));
}

function isSectioned(top: Entries): boolean {
  return isSection(top.get("development")?.node) || isSection(top.get("production")?.node);
}

function modeSections(top: Entries, mode: Names, start: Span, report: Report): string[] {
  for (const [key, entry] of top) {
    if (!isSection(entry.node) && !entry.isAnchored) report.error(problems.ambiguousTopLevel(key), entry);
  }
  const available = [...top.keys()].filter((name) => isSection(top.get(name)?.node));
  const wanted = splitNames(mode);
  const found = wanted.filter((name) => available.includes(name));
  const used = available.includes(SHARED) ? [SHARED, ...found] : found;
  if (!used.length) report.fail(problems.noSection(wanted.join(","), available), start);
  for (const name of wanted)
    if (!found.includes(name)) report.warn(problems.skippedSection(name, used), start);
  return found.length ? found : used;
}

function rootNames(top: Entries, root: Names): string[] {
  return typeof root === "string" && top.has(root) ? [root] : splitNames(root);
}

function rootKeys(top: Entries, root: Names, start: Span, report: Report): string[] {
  const names = rootNames(top, root);
  for (const name of names.length ? names : [""]) {
    const entry = top.get(name) ?? report.fail(problems.noSection(name, [...top.keys()]), start);
    if (names.length > 1 && !isSection(entry.node)) report.fail(problems.unmergeableSection(name), entry);
  }
  return names;
}

function combine(top: Entries, names: string[], at: Span): Node {
  const nodes = names.flatMap((name) => top.get(name)?.node ?? []);
  const [first] = nodes;
  if (first && !isSection(first)) return first;
  const shared = top.get(SHARED)?.node;
  const layers = (shared ? [shared, ...nodes] : nodes).map(unwrap).filter((node) => node.kind === "mapping");
  const [base = mappingNode(new Map(), at, false), ...rest] = layers.map((layer) =>
    layer.isSecret ? mappingNode(entriesOf(layer), layer, false) : layer,
  );
  return rest.reduce(deepMerge, base);
}

function deepMerge(below: MappingNode, above: MappingNode): MappingNode {
  if (below === above) return above;
  const entries = new Map(below.entries);
  for (const [key, entry] of above.entries) {
    const previous = entries.get(key);
    const [under, over] = [previous && unwrap(previous.node), unwrap(entry.node)];
    const node = under?.kind === "mapping" && over.kind === "mapping" ? deepMerge(under, over) : entry.node;
    entries.set(key, { ...entry, node, comment: entry.comment ?? previous?.comment });
  }
  return mappingNode(entries, above, isSecretWhenMerged(below, above));
}

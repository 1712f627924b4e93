import * as problems from "../issues/catalogue.ts";
import type { Report } from "../issues/report.ts";
import {
  type Entry,
  entriesOf,
  isNull,
  type MappingNode,
  mappingNode,
  type Node,
  unwrap,
} from "./parse/nodes.ts";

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
}

type Sections = Map<string, Entry>;

const SHARED = "shared";
const USUAL_MODES = ["development", "production", "staging", "test"];

export function splitNames(names: Names): string[] {
  return (typeof names === "string" ? names.split(",") : names).map((name) => name.trim()).filter(Boolean);
}

/** Picks the part of the file that is the config. */
export function select(file: Node, { mode, root }: Choice, report: Report): Selection {
  const top = topLevel(file);
  if (root === false || (root === undefined && !isSectioned(top))) return { node: file };
  const names = root === undefined ? modeSections(top, mode, report) : rootKeys(top, root, report);
  return { node: combine(top, names), section: names.join(",") };
}

/** Every config that the file can be as the mode varies. Types and named exports cover them all. */
export function variants(file: Node, { root }: Pick<Choice, "root">): Node[] {
  const top = topLevel(file);
  if (root === false || (root === undefined && !isSectioned(top))) return [file];
  const picked = root === undefined ? undefined : rootNames(top, root).filter((name) => top.has(name));
  // A mapping with an anchor is a template for the sections, unless it is named like a mode.
  const modes = [...top].flatMap(([name, { node, anchored }]) =>
    name !== SHARED && isSection(node) && (!anchored || USUAL_MODES.includes(name)) ? [name] : [],
  );
  const followsMode =
    !picked || (isSectioned(top) && picked.length === 1 && USUAL_MODES.includes(`${picked}`));
  return followsMode ? modes.map((name) => combine(top, [name])) : [combine(top, picked)];
}

function topLevel(file: Node): Sections {
  const top = unwrap(file);
  return top.kind === "mapping" ? entriesOf(top) : new Map();
}

function isSection(node: Node | undefined): boolean {
  return !!node && (unwrap(node).kind === "mapping" || isNull(unwrap(node)));
}

function isSectioned(top: Sections): boolean {
  return isSection(top.get("development")?.node) || isSection(top.get("production")?.node);
}

function modeSections(top: Sections, mode: Names, report: Report): string[] {
  for (const [key, { node, anchored, offset }] of top) {
    if (!isSection(node) && !anchored) report.error(problems.ambiguousTopLevel(key), offset);
  }
  const available = [...top.keys()].filter((name) => isSection(top.get(name)?.node));
  const wanted = splitNames(mode);
  const found = wanted.filter((name) => available.includes(name));
  const used = available.includes(SHARED) ? [SHARED, ...found] : found;
  if (!used.length) report.fail(problems.noSection(wanted.join(","), available), 0);
  for (const name of wanted) if (!found.includes(name)) report.warn(problems.skippedSection(name, used), 0);
  return found.length ? found : used;
}

function rootNames(top: Sections, root: Names): string[] {
  return typeof root === "string" && top.has(root) ? [root] : splitNames(root);
}

function rootKeys(top: Sections, root: Names, report: Report): string[] {
  const names = rootNames(top, root);
  for (const name of names.length ? names : [""]) {
    const { node, offset } = top.get(name) ?? report.fail(problems.noSection(name, [...top.keys()]), 0);
    if (names.length > 1 && !isSection(node)) report.fail(problems.unmergeableSection(name), offset);
  }
  return names;
}

function combine(top: Sections, names: string[]): Node {
  const nodes = names.flatMap((name) => top.get(name)?.node ?? []);
  const [first] = nodes;
  if (first && !isSection(first)) return first;
  const shared = top.get(SHARED)?.node;
  const layers = (shared ? [shared, ...nodes] : nodes).map(unwrap).filter((node) => node.kind === "mapping");
  const [base = mappingNode(new Map(), 0, false), ...rest] = layers.map((layer) =>
    layer.secret ? mappingNode(entriesOf(layer), layer.offset, false) : layer,
  );
  return rest.reduce(deepMerge, base);
}

/** A mapping that is secret in either layer is secret as a whole. */
function deepMerge(below: MappingNode, above: MappingNode): MappingNode {
  if (below === above) return above;
  const entries = new Map(below.entries);
  for (const [key, entry] of above.entries) {
    const previous = entries.get(key);
    const [under, over] = [previous && unwrap(previous.node), unwrap(entry.node)];
    const node = under?.kind === "mapping" && over.kind === "mapping" ? deepMerge(under, over) : entry.node;
    entries.set(key, { ...entry, node, comment: entry.comment ?? previous?.comment });
  }
  return mappingNode(entries, above.offset, below.secret || above.secret);
}

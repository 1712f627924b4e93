import * as problems from "../../issues/catalogue.ts";
import type { Report } from "../../issues/report.ts";
import type { Node } from "../../model/nodes.ts";
import type { Span } from "../../source/source-file.ts";
import { absentKeys, doubtFlatFile, doubtUnmergedLayers, doubtUnusedBlocks } from "./doubts.ts";
import { combine } from "./layers.ts";
import {
  type Includer,
  type Names,
  Sections,
  type Selector,
  SHARED,
  splitNames,
  USUAL_MODES,
} from "./sections.ts";
import { doubtSlips } from "./slips.ts";

export interface Selection {
  node: Node;
  sections: Sections;
  /** The keys that were merged. There are none if the config is the whole file. */
  names: string[];
}

/** Picks the part of a file that is the config. */
export function select(file: Node, { mode, root }: Selector, includer: Includer, report: Report): Selection {
  const sections = new Sections(file, includer);
  if (root === undefined && !sections.isSectioned) doubtFlatFile(sections, mode, report);
  if (root === false || (root === undefined && !sections.isSectioned))
    return { node: includer.expand(sections.root), sections, names: [] };

  const start = file.source.span(0);
  const names =
    root === undefined
      ? modeSections(sections, mode, start, report)
      : rootKeys(sections, root, start, report);
  const node = combine(sections, names, includer);
  doubtUnmergedLayers(sections, names, includer, report);
  if (sections.isSectioned) doubtSlips(sections, names, includer, report);
  const skipped = root === undefined ? splitNames(mode).filter((name) => !names.includes(name)) : [];
  const used = sections.names.has(SHARED) ? [...new Set([SHARED, ...names])] : names;
  for (const name of skipped)
    report.warn(problems.skippedSection(name, used, absentKeys(sections, node)), start);
  return { node, sections, names };
}

function modeSections(sections: Sections, mode: Names, start: Span, report: Report): string[] {
  checkTopLevel(sections, start, report);
  const wanted = splitNames(mode);
  doubtUnusedBlocks(sections, wanted, report);
  const found = wanted.filter((name) => sections.names.has(name));
  if (found.length) return found;
  return sections.names.has(SHARED)
    ? [SHARED]
    : report.fail(problems.noSection(wanted.join(","), [...sections.names]), start);
}

/** Refuses what stands beside the sections and would belong to none. */
function checkTopLevel({ top, names }: Sections, { source }: Span, report: Report): void {
  const includesSections = [SHARED, ...USUAL_MODES].some(
    (name) => (top.get(name)?.source ?? source) !== source,
  );
  for (const [key, entry] of top) {
    if (entry.source !== source && !includesSections)
      report.error(problems.includedBesideSections(key, source.name), entry);
    else if (names.has(key) || (entry.aliases && key !== SHARED) || entry.aliases?.length) continue;
    else if (key === SHARED && entry.aliases) report.warn(problems.sharedIsNoMapping(), entry);
    else report.error(key === SHARED ? problems.sharedIsNoMapping() : problems.ambiguousTopLevel(key), entry);
  }
}

function rootKeys(sections: Sections, root: Names, start: Span, report: Report): string[] {
  const { top } = sections;
  const names = sections.rootNames(root);
  for (const name of names.length ? names : [""]) {
    const entry = top.get(name) ?? report.fail(problems.noSection(name, [...top.keys()]), start);
    if (names.length > 1 && !sections.names.has(name)) report.fail(problems.unmergeableSection(name), entry);
  }
  return names;
}

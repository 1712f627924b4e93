// Layouts that load, but lose a part of the file without a word.

import * as problems from "../../issues/catalogue.ts";
import { isMisspeltAs } from "../../issues/nearest.ts";
import type { Report } from "../../issues/report.ts";
import { hiddenBy } from "../../model/kept-secrets.ts";
import { type Node, unwrap } from "../../model/nodes.ts";
import {
  type Includer,
  isSection,
  type Names,
  type Sections,
  SHARED,
  splitNames,
  USUAL_MODES,
} from "./sections.ts";

const MODE_LIKE = [...USUAL_MODES, "dev", "prod", "stage", "qa", "uat"];
const SHARED_LIKE = /^(defaults?|common|globals?|all)$/i;
const MAX_ABSENT_KEYS = 21;

/** A block that is named as if it lay beneath every section, although only `shared` does, or that is misspelt. */
export function doubtUnusedBlocks({ top, names }: Sections, wanted: string[], report: Report): void {
  for (const [name, entry] of top) {
    const block = unwrap(entry.node);
    if (!names.has(name) || wanted.includes(name) || block.kind === "scalar") continue;
    const meant = [SHARED, "development", "production"].find(
      (usual) => !top.has(usual) && isMisspeltAs(name, usual),
    );
    if ((!meant && !SHARED_LIKE.test(name)) || isReused(entry)) continue;
    report.warn(meant ? problems.misspeltSection(name, meant) : problems.unusedBlock(name), entry);
  }
}

function isReused({ node, aliases }: { node: Node; aliases?: unknown[] }): boolean {
  const block = unwrap(node);
  if (aliases?.length) return true;
  // What was merged in belongs to another block, and may be reached in very many ways.
  const isOwn = ({ start, node: member }: { start: number; node: Node }): boolean =>
    start >= block.start && member.start >= start;
  return (
    block.kind === "mapping" && [...block.entries.values()].some((entry) => isOwn(entry) && isReused(entry))
  );
}

/** A file that has the look of sections, but neither of the two that make it sectioned. */
export function doubtFlatFile({ top, names }: Sections, mode: Names, report: Report): void {
  const known = [...MODE_LIKE, ...splitNames(mode)];
  const isMode = (name: string): boolean =>
    name.length < 13 &&
    (known.includes(name.toLowerCase()) ||
      isMisspeltAs(name, "development") ||
      isMisspeltAs(name, "production"));
  const hasShared = names.has(SHARED);
  if (!hasShared && top.size > known.length) return;
  const modes = [...names].filter((name) => name !== SHARED && isMode(name));
  const isAllModes =
    modes.length > 1 &&
    [...top].every(([name, { aliases }]) => aliases || modes.includes(name) || SHARED_LIKE.test(name));
  const first = top.get(modes[0] ?? "");
  const shared = top.get(SHARED);
  if (first && (hasShared || isAllModes)) report.warn(problems.readFlat(modes), first);
  else if (shared && hasShared && [...top.values()].every((entry) => entry === shared || entry.aliases))
    report.warn(problems.onlyShared(), shared);
}

/** An `!include` counts as a section before its file is read, and may turn out to be a list or a scalar. */
export function doubtUnmergedLayers(
  { top, names }: Sections,
  chosen: string[],
  includer: Includer,
  report: Report,
): void {
  const isMergeable = (name: string): boolean => {
    const entry = top.get(name);
    return !entry || !names.has(name) || isSection(includer.expand(entry.node));
  };
  // A first key that is no mapping is the config by itself.
  if (!chosen.slice(0, 1).every(isMergeable)) return;
  for (const name of [SHARED, ...chosen]) {
    const entry = top.get(name);
    if (entry && !isMergeable(name)) report.warn(problems.unmergedLayer(name), entry);
  }
}

/** The first key paths that a usual section has, and the config lacks. */
export function absentKeys(sections: Sections, config: Node): string[] {
  const absent = new Set<string>();
  function compare(section: Node | undefined, own: Node, prefix: string): void {
    const [theirs, ours] = [section && unwrap(section), unwrap(own)];
    if (
      theirs?.kind !== "mapping" ||
      ours.kind !== "mapping" ||
      theirs === ours ||
      (prefix && section && hiddenBy(section))
    )
      return;
    for (const [key, { node }] of theirs.entries) {
      const entry = ours.entries.get(key);
      if (entry) compare(node, entry.node, `${prefix}${key}.`);
      else if (absent.size < MAX_ABSENT_KEYS) absent.add(prefix + key);
    }
  }
  for (const name of MODE_LIKE) compare(sections.nodeOf(name), config, "");
  return [...absent];
}

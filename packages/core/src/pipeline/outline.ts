import { Report } from "../issues/report.ts";
import { type ParsedFile, unwrap } from "../model/nodes.ts";
import type { Scope } from "../model/tag-use.ts";
import type { Value } from "../model/value.ts";
import { includedPaths } from "../phases/include.ts";
import { resolve } from "../phases/resolve/index.ts";
import type { Configs } from "../phases/review.ts";
import type { Selection } from "../phases/select/index.ts";
import { isRepeatLimit, withinRepeatLimit } from "../phases/select/repeats.ts";
import { type Names, SHARED } from "../phases/select/sections.ts";
import { type Variant, variants } from "../phases/select/variants.ts";
import type { SourceFile } from "../source/source-file.ts";
import { includesOf, type OutlineOptions, open, parseOnce, type ReadingOptions, scopeOf } from "./options.ts";

export interface Outline {
  source: SourceFile;
  /** The config of each section. A tag with an error has an unknown value. */
  configs: Value[];
  /** The modes that choose a config which has to stand alone. */
  modes: Names[];
  report: Report;
}

/** Gives the maps in which the refs of one section are noted. */
type Observer = (mode: Names) => Pick<Scope, "links" | "deadEnds">;

/** Resolves every section without running anything, for what must not depend on the mode. */
export function outline(path: string, options: OutlineOptions, observe?: Observer): Outline {
  return outlineOf(open(path, options), options, observe);
}

export function configsOf(
  file: ParsedFile,
  selection: Selection,
  chosen: Value,
  options: OutlineOptions,
): Configs {
  const liesOnShared = selection.names.length && selection.sections.names.has(SHARED);
  return {
    chosen,
    ofEverySection: () => everyConfigOf(file, options),
    beneath: () => (liesOnShared ? everyConfigOf(file, { ...options, root: SHARED }) : []),
  };
}

/** The config of each section, as far as they can be had. */
function everyConfigOf(file: ParsedFile, options: OutlineOptions): Value[] {
  try {
    return outlineOf(file, options).configs;
  } catch (error) {
    // A file that only another section includes may be broken.
    if (isRepeatLimit(error)) throw error;
    return [];
  }
}

function outlineOf(file: ParsedFile, options: OutlineOptions, observe?: Observer): Outline {
  const { source } = file;
  const report = new Report(file.report);
  const scope = {
    ...scopeOf(file, { ...options, target: "server" }, report),
    isDry: true,
    isOutline: true,
    refusesSecrets: false,
  };
  // They are all listed before any is resolved, so that a refusal comes quickly.
  const all = [...variantsOf(file, options, report)];
  const configs = all.map(({ node, whole, mode, isGuess }) =>
    resolve(node, { ...scope, ...observe?.(mode), report: isGuess ? new Report() : report }, whole),
  );
  return { source, configs, modes: all.flatMap(({ mode, isGuess }) => (isGuess ? [] : [mode])), report };
}

/** The files that a file includes itself, in any of its sections. */
export function includesIn(path: string, options: ReadingOptions): string[] {
  const source = options.files.read(path);
  return includedPaths(source, () => parseOnce(source, options));
}

/** The top-level keys of all sections. */
export function allKeysOf(file: ParsedFile, options: OutlineOptions): Set<string> {
  const keys = new Set<string>();
  try {
    for (const variant of variantsOf(file, options, new Report())) {
      const config = unwrap(variant.node);
      if (config.kind === "mapping") for (const key of config.entries.keys()) keys.add(key);
    }
  } catch (error) {
    // A file that only another section includes may be broken.
    if (isRepeatLimit(error)) throw error;
  }
  return keys;
}

function variantsOf(file: ParsedFile, options: OutlineOptions, report: Report): Iterable<Variant> {
  const modes = new Set<string>();
  const all = variants(file.root, options, {
    modes,
    of: (mode) => includesOf(file, mode, options, report, modes),
  });
  return withinRepeatLimit(all, file.source);
}

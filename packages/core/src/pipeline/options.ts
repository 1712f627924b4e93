import type { Report } from "../issues/report.ts";
import type { ParsedFile } from "../model/nodes.ts";
import type { Target } from "../model/secrecy.ts";
import type { Scope } from "../model/tag-use.ts";
import { Includes } from "../phases/include.ts";
import type { YamlVersion } from "../phases/parse/events.ts";
import { parse } from "../phases/parse/index.ts";
import type { Names, Selector } from "../phases/select/sections.ts";
import type { SourceFile } from "../source/source-file.ts";

/** How the compiler gets at files. */
export interface Files {
  read(path: string): SourceFile;
  /** Calls `parse`, unless it remembers the outcome for this very text and way of parsing. */
  parseOnce(source: SourceFile, way: string, parse: () => ParsedFile): ParsedFile;
}

export interface ReadingOptions {
  files: Files;
  yamlVersion?: YamlVersion;
}

export interface OutlineOptions extends ReadingOptions, Selector, Pick<Scope, "tags" | "publicNames"> {}

export interface CompileOptions extends OutlineOptions, Pick<Scope, "refusesSecrets"> {
  target: Target;
  /** Runs no custom tag and looks for no root folder, so their values are unknown. */
  isDry?: boolean;
  suffix?: string;
  strict?: boolean;
  secretFiles?: boolean;
  maskLogs?: boolean;
  /** Warnings stay warnings, even under `strict`. */
  toleratesWarnings?: boolean;
  prefixes?: string[];
}

export function open(path: string, options: ReadingOptions): ParsedFile {
  return parseOnce(options.files.read(path), options);
}

export function parseOnce(source: SourceFile, { files, yamlVersion = "1.2" }: ReadingOptions): ParsedFile {
  return files.parseOnce(source, yamlVersion, () => parse(source, yamlVersion));
}

export function scopeOf(
  { source, root, hasAliases }: ParsedFile,
  options: CompileOptions,
  report: Report,
): Scope {
  return { ...options, source, report, plainValues: hasAliases || root.isContextual ? new Map() : undefined };
}

export function includesOf(
  file: ParsedFile,
  mode: Names,
  options: OutlineOptions,
  report: Report,
  modes?: Set<string>,
): Includes {
  const isBuiltIn = !options.tags.has("include");
  return new Includes(file, {
    open: isBuiltIn ? (path) => open(path, options) : undefined,
    mode,
    report,
    modes,
  });
}

import * as problems from "./issues/catalogue.ts";
import { fileError, Report } from "./issues/report.ts";
import { type ParsedFile, unwrap } from "./model/nodes.ts";
import type { Program } from "./model/program.ts";
import { secretsIn, type Target } from "./model/secrecy.ts";
import type { Scope } from "./model/tag-use.ts";
import type { Value } from "./model/value.ts";
import { decode, type Input } from "./phases/decode.ts";
import type { EmitOptions } from "./phases/emit/expressions.ts";
import { emitModule } from "./phases/emit/module.ts";
import { type EvaluateOptions, evaluate, type Probe, probe } from "./phases/evaluate.ts";
import { Includes, includedPaths } from "./phases/include.ts";
import type { YamlVersion } from "./phases/parse/events.ts";
import { parse } from "./phases/parse/index.ts";
import { resolve } from "./phases/resolve/index.ts";
import { review } from "./phases/review.ts";
import { schedule } from "./phases/schedule.ts";
import { select } from "./phases/select/index.ts";
import type { Choice, Names } from "./phases/select/sections.ts";
import { type Variant, variants } from "./phases/select/variants.ts";
import type { Source } from "./runtime/sources.ts";
import type { SourceFile } from "./source/source-file.ts";

/** How the compiler gets at files. */
export interface Files {
  read(path: string): Input;
  /** Calls `parse`, unless it remembers the outcome for this very text. */
  parseOnce(source: SourceFile, version: YamlVersion, parse: () => ParsedFile): ParsedFile;
}

export interface OutlineOptions extends Choice, Pick<Scope, "tags" | "publicNames"> {
  files: Files;
  yamlVersion?: YamlVersion;
}

export interface CompileOptions extends OutlineOptions {
  target: Target;
  /** Runs no custom tag and looks for no root folder, so their values are unknown. */
  isDry?: boolean;
  suffix?: string;
  strict?: boolean;
  secretFiles?: boolean;
  prefixes?: string[];
  /** For output that might reach a browser although it is built like a server's. */
  refusesSecrets?: boolean;
}

export interface Compiled extends Program {
  /** Writes the JavaScript module. */
  emit(options: EmitOptions): string;
  /** Does what that module does, and gives access to the data of each value. */
  evaluate(env: Source | undefined, options?: EvaluateOptions): (value: Value) => unknown;
  probe(env: Source): Probe;
}

/** Takes a file through every phase. It throws one `NeroError` for all that is wrong. */
export function compile(path: string, options: CompileOptions): Compiled {
  const { files, yamlVersion = "1.2", target, suffix, strict = false } = options;
  const source = decode(files.read(path));
  if (target === "client" && source.isServerOnly) throw fileError(problems.serverFile(), source.name, 1, 1);
  const file = files.parseOnce(source, yamlVersion, () => parse(source, yamlVersion));

  const report = new Report(file.report);
  const scope = scopeOf(file, options, report);
  const includes = includesOf(file, options.mode, options, report);
  const selection = select(file.root, options, includes, report);
  const root = resolve(selection.node, scope);
  if (options.refusesSecrets)
    for (const node of secretsIn(selection.node)) report.error(problems.secretWithoutTarget(), node);
  if (!report.errorCount) review(includes.files, selection, root, scope);
  report.throwIfFailed(strict);

  const program: Program = {
    ...schedule(root, target),
    source,
    section: selection.names.join(",") || undefined,
    suffix,
    strict,
    prefixes: options.prefixes,
    publicNames: options.publicNames,
    secretFiles: !!options.secretFiles && target === "server",
    allKeys: () => allKeysOf(file, options),
    warnings: report.warnings,
  };
  return {
    ...program,
    emit: (how) => emitModule(program, how),
    evaluate: (env, how) => evaluate(program, env, how),
    probe: (env) => probe(program, env),
  };
}

export interface Outline {
  source: SourceFile;
  /** The config of each section. A tag with an error has an unknown value. */
  configs: Value[];
  report: Report;
}

/** Resolves every section without running anything, for what must not depend on the mode. */
export function outline(path: string, options: OutlineOptions): Outline {
  const file = open(path, options);
  const { source } = file;
  const report = new Report(file.report);
  const scope = { ...scopeOf(file, { ...options, target: "server" }, report), isDry: true, isOutline: true };
  const configs = Array.from(variantsOf(file, options, report), ({ node, whole, isGuess }) =>
    resolve(node, isGuess ? { ...scope, report: new Report() } : scope, whole),
  );
  return { source, configs, report };
}

/** The files that a file includes itself, in any of its sections. */
export function includesIn(path: string, options: Pick<OutlineOptions, "files" | "yamlVersion">): string[] {
  const source = decode(options.files.read(path));
  return includedPaths(source, () => open(path, options));
}

function open(
  path: string,
  { files, yamlVersion = "1.2" }: Pick<OutlineOptions, "files" | "yamlVersion">,
): ParsedFile {
  const source = decode(files.read(path));
  return files.parseOnce(source, yamlVersion, () => parse(source, yamlVersion));
}

function scopeOf({ source, root, hasAliases }: ParsedFile, options: CompileOptions, report: Report): Scope {
  return { ...options, source, report, plainValues: hasAliases || root.isContextual ? new Map() : undefined };
}

function includesOf(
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

function variantsOf(file: ParsedFile, options: OutlineOptions, report: Report): Iterable<Variant> {
  const modes = new Set<string>();
  return variants(file.root, options, {
    modes,
    of: (mode) => includesOf(file, mode, options, report, modes),
  });
}

function allKeysOf(file: ParsedFile, options: OutlineOptions): Set<string> {
  const keys = new Set<string>();
  try {
    for (const variant of variantsOf(file, options, new Report())) {
      const config = unwrap(variant.node);
      if (config.kind === "mapping") for (const key of config.entries.keys()) keys.add(key);
    }
  } catch {
    // A file that only another section includes may be broken.
  }
  return keys;
}

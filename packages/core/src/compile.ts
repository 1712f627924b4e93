import * as problems from "./issues/catalogue.ts";
import { fileError, Report } from "./issues/report.ts";
import type { ParsedFile } from "./model/nodes.ts";
import type { Program } from "./model/program.ts";
import { isServerFile, secretsIn, type Target } from "./model/secrecy.ts";
import type { Scope } from "./model/tag-use.ts";
import type { Value } from "./model/value.ts";
import { decode, type Input } from "./phases/decode.ts";
import type { EmitOptions } from "./phases/emit/expressions.ts";
import { emitModule } from "./phases/emit/module.ts";
import { evaluate } from "./phases/evaluate.ts";
import type { YamlVersion } from "./phases/parse/events.ts";
import { parse } from "./phases/parse/index.ts";
import { resolve } from "./phases/resolve/index.ts";
import { schedule } from "./phases/schedule.ts";
import { type Choice, select, variants } from "./phases/select.ts";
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

export interface CompileOptions extends OutlineOptions, Partial<Pick<Program, "suffix">> {
  target: Target;
  /** For output that might reach a browser although it is built like a server's. */
  refusesSecrets?: boolean;
}

export interface Compiled extends Program {
  /** Writes the JavaScript module. */
  emit(options: EmitOptions): string;
  /** Does what that module does, and gives access to the data of each value. */
  evaluate(env: Source | undefined): (value: Value) => unknown;
}

/** Takes a file through every phase. It throws one `NeroError` for all that is wrong. */
export function compile(path: string, options: CompileOptions): Compiled {
  const { files, target, suffix, yamlVersion = "1.2" } = options;
  const source = decode(files.read(path));
  const file = files.parseOnce(source, yamlVersion, () => parse(source, yamlVersion));
  if (target === "client" && isServerFile(source.name))
    throw fileError(problems.serverFile(), source.name, 1, 1);

  const report = new Report();
  report.adopt(file.report);
  const { node, section, allKeys } = select(file.root, options, report);
  const root = resolve(node, { ...options, report });
  if (options.refusesSecrets)
    for (const secret of secretsIn(node)) report.error(problems.secretWithoutTarget(), secret);
  report.throwIfFailed();

  const program: Program = {
    ...schedule(root, target),
    source,
    section,
    suffix,
    allKeys,
    warnings: report.warnings,
  };
  return { ...program, emit: (how) => emitModule(program, how), evaluate: (env) => evaluate(program, env) };
}

export interface Outline {
  source: SourceFile;
  /** The config of each section. A tag with an error has an unknown value. */
  configs: Value[];
  report: Report;
}

/** Resolves every section without running anything, for what must not depend on the mode. */
export function outline(path: string, options: OutlineOptions): Outline {
  const { yamlVersion = "1.2" } = options;
  const source = decode(options.files.read(path));
  const file = options.files.parseOnce(source, yamlVersion, () => parse(source, yamlVersion));
  const report = new Report();
  report.adopt(file.report);
  const configs = variants(file.root, options).map((node) =>
    resolve(node, { ...options, target: "outline", report }),
  );
  return { source, configs, report };
}

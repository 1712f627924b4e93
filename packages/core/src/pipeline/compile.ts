import * as problems from "../issues/catalogue.ts";
import { fileError, Report } from "../issues/report.ts";
import type { Node } from "../model/nodes.ts";
import type { Program } from "../model/program.ts";
import type { Link } from "../model/tag-use.ts";
import type { Value } from "../model/value.ts";
import type { EmitOptions } from "../phases/emit/expressions.ts";
import { emitModule } from "../phases/emit/module.ts";
import { type EvaluateOptions, evaluate, type Probe, type ProbeOptions, probe } from "../phases/evaluate.ts";
import { resolve } from "../phases/resolve/index.ts";
import { review } from "../phases/review.ts";
import { schedule } from "../phases/schedule.ts";
import type { NamedSource } from "../runtime/named-source.ts";
import { type CompileOptions, includesOf, parseOnce, scopeOf } from "./options.ts";
import { allKeysOf, configsOf } from "./outline.ts";

export interface Compiled extends Program {
  /** Writes the JavaScript module. */
  emit(options: EmitOptions): string;
  /** Does what that module does, and gives access to the data of each value. */
  evaluate(sources: NamedSource[], options?: EvaluateOptions): (value: Value) => unknown;
  probe(sources: NamedSource[], options?: ProbeOptions): Probe;
}

/** Takes a file through every phase. It throws one `NeroError` for all that is wrong. */
export function compile(path: string, options: CompileOptions): Compiled {
  const { files, target, suffix, strict = false } = options;
  const source = files.read(path);
  if (target === "client" && source.isServerOnly) throw fileError(problems.serverFile(), source.name, 1, 1);
  const file = parseOnce(source, options);

  const report = new Report(file.report);
  const links = new Map<Node, Link>();
  const scope = { ...scopeOf(file, options, report), links };
  const includes = includesOf(file, options.mode, options, report);
  const selection = includes.select(file, options, report);
  const root = resolve(selection.node, scope);

  if (!report.errorCount && !options.isDry)
    review(includes.files, configsOf(file, selection, root, options), scope);
  report.throwIfFailed(strict && !options.toleratesWarnings);

  const program: Program = {
    ...schedule(root, target, source.isServerOnly),
    source,
    section: selection.names.join(",") || undefined,
    suffix,
    strict,
    prefixes: options.prefixes,
    publicNames: options.publicNames,
    secretFiles: !!options.secretFiles && target === "server",
    maskLogs: !!options.maskLogs,
    tree: selection.node,
    blocks: includes.blocks,
    links,
    allKeys: () => allKeysOf(file, options),
    warnings: report.warnings,
  };
  return {
    ...program,
    emit: (how) => emitModule(program, how),
    evaluate: (sources, how) => evaluate(program, sources, how),
    probe: (sources, how) => probe(program, sources, how),
  };
}

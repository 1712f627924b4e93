import * as problems from "./issues/catalogue.ts";
import { fileError, Report } from "./issues/report.ts";
import { isExportName } from "./phases/emit/names.ts";
import type { ParsedFile } from "./phases/parse/index.ts";
import { type Node, unwrap } from "./phases/parse/nodes.ts";
import { resolve } from "./phases/resolve/index.ts";
import type { Scope } from "./phases/resolve/tag-use.ts";
import { mapping, type Value, type Variable, withheld } from "./phases/resolve/values.ts";
import { type Schedule, schedule, type Target } from "./phases/schedule.ts";
import { type Choice, select, splitNames, variants } from "./phases/select.ts";
import type { NeroIssue } from "./runtime/error.ts";
import type { SourceFile } from "./source-file.ts";

export interface CompileOptions extends Choice, Pick<Scope, "tags" | "isPublic" | "directory"> {
  target: Target;
  keyAlias?: boolean | string;
  /** For output that might reach a browser although it is built like a server's. */
  refuseSecrets?: boolean;
}

/** A config that is ready to be emitted or evaluated. */
export interface Program extends Schedule {
  source: SourceFile;
  target: Target;
  section: string | undefined;
  /** What the key alias adds to a variable's name. */
  suffix: string | undefined;
  root: Value;
  /** The variables that this target reads. */
  variables: Variable[];
  /** The named exports that only other sections have. */
  otherKeys: string[];
  warnings: NeroIssue[];
}

export function isServerFile(name: string): boolean {
  return /\.server\.nero\.ya?ml$/i.test(name);
}

/** Selects, resolves and schedules a parsed file. It throws one `NeroError` for all that is wrong. */
export function compile(file: ParsedFile, options: CompileOptions): Program {
  const { source } = file;
  const { target } = options;
  if (target === "client" && isServerFile(source.name))
    throw fileError(problems.serverFile(), source.name, 1, 1);
  const report = new Report(source, file.report);

  const { node, section } = select(file.root, options, report);
  const root = spreadSecrecy(resolve(node, { ...options, report }));
  if (options.refuseSecrets) refuseSecrets(node, report);
  report.throwIfFailed();

  const plan = schedule(root, target);
  const isOmitted = target === "client" && !!root.withheld;
  const variables = isOmitted ? [] : plan.order.filter((value) => value.kind === "variable");
  const otherKeys = keysOfOtherSections(file.root, options, root);
  const suffix = aliasSuffix(options);
  return { ...plan, source, target, section, suffix, root, variables, otherKeys, warnings: report.warnings };
}

/**
 * Resolves every section without running anything, for what must not depend on the mode. A tag with an
 * error has an unknown value, unless `strict` makes it throw.
 */
export function outline(file: ParsedFile, options: Omit<CompileOptions, "target">, strict: boolean): Value[] {
  const report = new Report(file.source, file.report);
  const roots = variants(file.root, options).map((node) =>
    spreadSecrecy(resolve(node, { ...options, target: "types", report })),
  );
  if (strict) report.throwIfFailed();
  return roots;
}

export function aliasSuffix({
  keyAlias,
  mode,
}: Pick<CompileOptions, "keyAlias" | "mode">): string | undefined {
  const alias = keyAlias === true ? splitNames(mode).at(-1) : keyAlias;
  return alias ? `_${alias.toUpperCase().replace(/\W/g, "_")}` : undefined;
}

/** A config that is secret as a whole still imports on a client, with every key withheld. */
function spreadSecrecy(root: Value): Value {
  if (root.kind !== "mapping" || !root.withheld) return root;
  const entries = Array.from(root.entries, ([key, value]) => [key, withheld(value, root.withheld)] as const);
  return mapping(new Map(entries), root.path, root.comments);
}

function keysOfOtherSections(file: Node, choice: Choice, root: Value): string[] {
  if (root.kind !== "mapping") return [];
  const sections = variants(file, choice).map(unwrap);
  const keys = sections.flatMap((section) => (section.kind === "mapping" ? [...section.entries.keys()] : []));
  return [...new Set(keys.filter((key) => !root.entries.has(key) && isExportName(key)))];
}

function refuseSecrets(section: Node, report: Report): void {
  const nodes = new Set([section]);
  for (const node of nodes) {
    if (node.plain) continue;
    if (node.secret) report.error(problems.secretWithoutTarget(), node.offset);
    else if (node.kind === "tagged") nodes.add(node.argument);
    else if (node.kind === "list") for (const item of node.items) nodes.add(item);
    else if (node.kind === "mapping") for (const entry of node.entries.values()) nodes.add(entry.node);
  }
}

// The record of the public variables that a client build reads. `nero inject` works from it alone.
// Builds outlive releases, so a field may be added, but any other change needs a new version.

import { cached } from "../../basics/collections.ts";
import type { Problem } from "../../issues/problem.ts";
import type { Program } from "../../model/program.ts";
import { checkOf, instantiate } from "../../model/runtime-calls.ts";
import type { Check, Choice, Helper, Value, Variable } from "../../model/value.ts";
import { aliased, constantName, constantOf, namesOf } from "../../model/values.ts";
import type { Coercer } from "../../runtime/coercers.ts";
import { caseKey, holds } from "../../runtime/derive.ts";
import type { NeroIssue } from "../../runtime/error.ts";
import { formerly, withAlias } from "../../runtime/other-names.ts";
import { createReader } from "../../runtime/reader.ts";
import { type Route, routesOf } from "../guards.ts";

export const MANIFEST_FILE = "nero-manifest.json";
export const MANIFEST_VERSION = 1;

/** How a variable is read. */
export interface ManifestRead {
  name: string;
  /** `string`, `integer`, `enum` and so on, or `custom` for an `envTag`. */
  type: string;
  /** The values of an enum. */
  values?: unknown[];
  /** Older names, which are read in order if it is unset. */
  formerly?: string[];
}

/** The condition of an `!if`, or the subject of a `!case`, that is one variable. */
export interface ManifestCondition extends ManifestRead {
  /** For a `!case`: it is on if its value, as text, is one of these. */
  among?: string[];
  /** Whether the condition has to be on. */
  isOn: boolean;
  /** Whether it is on when the deployment does not set the variable. */
  isOnByDefault: boolean;
}

export interface ManifestVariable extends ManifestRead {
  /** For an array with `of`: the type of its items. `values` are then those of an item. */
  of?: string;
  /** What its rules ask of its value. */
  checks?: Check[];
  /** Sentences that its errors add. */
  remarks?: string[];
  /** The key alias, which wins over the name. */
  suffix?: string;
  /** A blank value counts as unset even where it would be text. */
  strict?: true;
  /** It has no fallback, or the build carries an invalid value, which stands before that. */
  required: boolean;
  /** The names under which the build carries a value. */
  built?: string[];
  /** What is wrong with the value that the build carries. It is then not among `built`. */
  invalid?: string;
  /** It serves as a fallback only, and is not read if one of these is set. */
  unless?: string[];
  /** It stands in a branch of an `!if`, and is read only if all the conditions of one of these lists are met. */
  when?: ManifestCondition[][];
  /** A worker reads it, and does not take the page's variables in. */
  isOutOfReach?: true;
  /** Stands for an entry module of the build that reads it. Building that entry again replaces the record. */
  entry?: string;
  file: string;
  path: string;
  line: number;
  column: number;
}

export interface Manifest {
  version: typeof MANIFEST_VERSION;
  variables: ManifestVariable[];
}

/** One note that names all of these variables, at the place of the first. */
export function noteOnAll(variables: ManifestVariable[], note: (names: string[]) => Problem): NeroIssue[] {
  const names = [...new Set(variables.map(({ name }) => name))];
  return variables.slice(0, 1).map((first) => ({ ...first, path: "", ...note(names) }));
}

/** Describes the variables of a program that have a constant name. */
export function describeVariables(program: Program, built: Record<string, string> = {}): ManifestVariable[] {
  const { suffix, source, strict } = program;
  const allRoutes = routesOf(program);
  const caseChecks = caseChecksOf(program);
  return program.variables.flatMap((variable) => {
    const read = readOf(variable);
    if (!read) return [];
    const [path, line, column, , file = source.name, ...remarks] = variable.site;
    const checks = [...(variable.checks ?? []), ...(caseChecks.get(variable) ?? [])];
    const carried = aliased(namesOf(variable), suffix).filter((key) =>
      variable.coercer || strict ? built[key]?.trim() : built[key] !== undefined,
    );
    const invalid = carried.length ? problemOf(variable, checks, program, built) : undefined;
    if (invalid) remarks.push(`The value that the build carries ${invalid}`);
    const routes = allRoutes.get(variable) ?? [[]];
    const unless = routes
      .map(unsetIn)
      .reduce((common, names) => common.filter((name) => names.includes(name)), unsetIn(routes[0] ?? []));
    // Where a condition needs more than a variable, only the browser can tell whether this one is required.
    const when = routes
      .map((route) => conditionsIn(route, program, built))
      .filter((conditions) => !!conditions);
    return {
      ...read,
      of: variable.coercer?.name === "listOf" ? itemTypeOf(variable.coercer) : undefined,
      checks: checks.length ? checks : undefined,
      remarks: remarks.length ? remarks : undefined,
      suffix,
      strict: strict || undefined,
      required: (!variable.fallback || !!invalid) && when.length > 0,
      built: carried.length && !invalid ? carried : undefined,
      invalid,
      unless: unless.length ? unless : undefined,
      when: when.length && when.every(({ length }) => length) ? when : undefined,
      file,
      path,
      line,
      column,
    };
  });
}

/** What the browser would say of the value that the build carries. A custom tag is not run for this. */
function problemOf(
  variable: Variable,
  checks: Check[],
  program: Program,
  built: Record<string, string>,
): string | undefined {
  if (variable.coercer?.custom || !(variable.coercer || checks.length)) return undefined;
  const [, issues] = readBuilt(variable, checks, program, built);
  return issues[0]?.message.trim();
}

function readBuilt(
  variable: Variable,
  checks: Check[],
  { suffix, strict }: Program,
  built: Record<string, string>,
): [value: unknown, issues: NeroIssue[]] {
  const { coercer, fallback } = variable;
  const reader = withAlias(createReader(built, { file: "", strict }), suffix);
  const value = formerly(reader, variable.formerly ?? []).read(
    constantName(variable) ?? null,
    // With an empty label, a message is the bare problem.
    ["", 0, 0, ""],
    coercer && instantiate<Coercer>(coercer),
    fallback?.isConstant ? constantOf(fallback) : null,
    checkOf(checks),
  );
  return [value, reader.issues];
}

function readOf(variable: Variable): ManifestRead | undefined {
  const { coercer, format } = variable;
  const name = constantName(variable);
  const item = coercer?.inner ?? coercer;
  const values = item?.name === "oneOf" ? (item.args?.[0] as unknown[]) : undefined;
  return name === undefined
    ? undefined
    : { name, type: coercer?.custom ? "custom" : format, values, formerly: variable.formerly };
}

function itemTypeOf({ inner }: Helper): string {
  return inner?.name === "oneOf" ? "enum" : (inner?.name ?? "string");
}

/** A `!case` without an else is a rule on its subject. */
function caseChecksOf({ order, eager }: Program): Map<Value, Check[]> {
  const checks = new Map<Value, Check[]>();
  for (const value of order) {
    if (value.kind !== "choice" || value.cases?.keys.length !== value.branches.length || !eager.has(value))
      continue;
    const { keys } = value.cases;
    cached(checks, value.condition, () => []).push({
      demand: `be one of ${keys.join(", ")}`,
      test: "isAmong",
      args: [keys],
    });
  }
  return checks;
}

function unsetIn(route: Route): string[] {
  return route.flatMap((guard) => ("unset" in guard && constantName(guard.unset)) || []);
}

function conditionsIn(
  route: Route,
  program: Program,
  built: Record<string, string>,
): ManifestCondition[] | undefined {
  const conditions = route.flatMap((guard) =>
    "unset" in guard ? [] : [conditionOf(guard.choice, guard.branch, program, built)],
  );
  return conditions.every((condition) => !!condition) ? conditions : undefined;
}

function conditionOf(
  { condition: value, cases }: Choice,
  branch: number,
  program: Program,
  built: Record<string, string>,
): ManifestCondition | undefined {
  if (value.kind !== "variable" || value.coercer?.custom || value.fallback?.isConstant === false)
    return undefined;
  const read = readOf(value);
  if (!read) return undefined;
  const [byDefault] = readBuilt(value, [], program, built);
  if (!cases) return { ...read, isOn: branch === 0, isOnByDefault: holds(byDefault) };
  const isOn = branch < cases.keys.length;
  const among = isOn ? cases.keys.slice(branch, branch + 1) : cases.keys;
  return { ...read, among, isOn, isOnByDefault: among.includes(caseKey(byDefault)) };
}

// Builds values, and takes them apart.

import { cached } from "../basics/collections.ts";
import { extentOf } from "../source/limits.ts";
import { ofList, ofMapping } from "./secrecy.ts";
import type { Choice, Computed, Helper, List, Literal, Mapping, Unknown, Value, Variable } from "./value.ts";

const LONG_TEXT = 200;
const MAX_NAMED_VARIABLES = 5;

export function literal(value: unknown, text?: string): Literal {
  return { kind: "literal", value, text, isConstant: true, size: 1, depth: 0 };
}

export function unknown(): Unknown {
  return { kind: "unknown", isConstant: false, size: 1, depth: 0 };
}

export function list(items: Value[]): List {
  const isConstant = items.every((item) => item.isConstant);
  const value: List = { kind: "list", items, isConstant, ...extentOf(items), ...ofList(items) };
  if (items.some((item) => item.asArgument)) value.asArgument = list(items.map(asArgument));
  return value;
}

export function mapping(entries: Map<string, Value>, path: string, keys?: Mapping["keys"]): Mapping {
  const members = [...entries.values()];
  const isConstant = members.every((member) => member.isConstant);
  const traits = { isConstant, ...extentOf(members), ...ofMapping(members) };
  const value: Mapping = { kind: "mapping", entries, path, keys, ...traits };
  if (members.some((member) => member.asArgument)) {
    value.asArgument = mapping(
      new Map(Array.from(entries, ([key, member]) => [key, asArgument(member)])),
      path,
    );
  }
  return value;
}

export function asArgument(value: Value): Value {
  return value.asArgument ?? value;
}

/** A list or mapping with other members. */
export function withMembers(value: Value, replace: (member: Value, key: string) => Value): Value {
  if (value.kind === "list") return list(value.items.map((item) => replace(item, "")));
  if (value.kind !== "mapping") return value;
  const entries = new Map(Array.from(value.entries, ([key, member]) => [key, replace(member, key)]));
  return { ...mapping(entries, value.path, value.keys), beneath: value.beneath };
}

/** The same choice between other branches. */
export function withBranches(choice: Choice, replace: (branch: Value) => Value): Choice {
  const branches = choice.branches.map(replace);
  return branches.every((branch, index) => branch === choice.branches[index])
    ? choice
    : { ...choice, branches };
}

/** A number or boolean as it was written, for tags that want text: `1.10` must not become `1.1`. */
export function asWritten(value: Value): Value {
  if (value.kind === "choice") return withBranches(value, asWritten);
  if (value.kind !== "literal" || value.text === undefined || value.value === null) return value;
  return value.value === value.text ? value : { ...value, value: value.text };
}

/** A number that is written with digits which it does not keep, such as `007` or `3.10`. */
export function losesDigits(value: Value): boolean {
  return (
    value.kind === "literal" &&
    typeof value.value === "number" &&
    /^[-+]?(0\d+|\d*\.\d*0)$/.test(value.text ?? "")
  );
}

export function isJsonScalar(data: unknown): boolean {
  if (typeof data === "number") return Number.isFinite(data) && !Object.is(data, -0);
  return typeof data === "string" || typeof data === "boolean" || data === null;
}

export function isCollection(value: Value): value is List | Mapping {
  return value.kind === "list" || value.kind === "mapping";
}

export function isComputed(value: Value): value is Computed {
  return "site" in value;
}

export function membersOf(value: Value): Value[] {
  if (value.kind === "list") return value.items;
  if (value.kind === "mapping") return [...value.entries.values()];
  if (value.kind === "call") return value.args;
  if (value.kind === "choice") return [value.condition, ...value.branches];
  if (value.kind === "variable") return value.fallback ? [value.name, value.fallback] : [value.name];
  return [];
}

/** The custom tag that a value needs at run time. */
export function customOf(value: Value): Helper["custom"] {
  return value.kind === "call"
    ? value.helper.custom
    : value.kind === "variable"
      ? value.coercer?.custom
      : undefined;
}

/** What tells values apart in a module. Tags copy the values that they get, so a long text goes by its content. */
export function identityOf(value: Value): Value | string {
  return value.kind === "literal" && typeof value.value === "string" && value.value.length > LONG_TEXT
    ? value.value
    : value;
}

export function variablesOf(values: Value[]): string[] {
  return [...new Set(values.flatMap((value) => value.variables ?? []))].slice(0, MAX_NAMED_VARIABLES);
}

export function constantName({ name }: Variable): string | undefined {
  return name.kind === "literal" ? String(name.value) : undefined;
}

/** Its name and its former ones, in the order in which they are read. None, if the name is not constant. */
export function namesOf(variable: Variable): string[] {
  const name = constantName(variable);
  return name === undefined ? [] : [name, ...(variable.formerly ?? [])];
}

/** The names in the order in which they are looked up: each after its key alias, if there is one. */
export function aliased(names: string[], suffix: string | undefined): string[] {
  return suffix ? names.flatMap((name) => [name + suffix, name]) : names;
}

/** Whether its name is built from something private, so that no message may show it. Its site then has a label instead. */
export function hasPrivateName({ site: [, , , label] }: Variable): boolean {
  return !!label;
}

/** A constant as plain data. What aliases share stays shared. */
export function constantOf(value: Value, built: Map<Value, unknown> = new Map()): unknown {
  if (value.kind === "literal") return value.value;
  return cached(built, value, () => assemble(value, (member) => constantOf(member, built)));
}

/** Builds a list or mapping from the data of its members. */
export function assemble(value: Value, dataOf: (member: Value) => unknown): unknown {
  if (value.kind === "list") return value.items.map(dataOf);
  if (value.kind !== "mapping") throw new Error(`A value of kind "${value.kind}" has no members`);
  return Object.fromEntries(Array.from(value.entries, ([key, member]) => [key, dataOf(member)]));
}

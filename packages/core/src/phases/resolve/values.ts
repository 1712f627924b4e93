import { type Extent, extentOf } from "../../limits.ts";
import type * as runtime from "../../runtime/index.ts";
import type { Site } from "../../runtime/reader.ts";

/** The resolved config: constants, and descriptions of what can only be computed at run time. */
export type Value = Literal | List | Mapping | Variable | Call | Unknown;

/** Why a value is server-only. */
export type Cause = { kind: "secret" | "computed-name" | "root-path" } | { kind: "variable"; name: string };

/** A member of a value's type: TypeScript source, or a collection whose type follows from its members. */
export type TypePart = string | List | Mapping;

interface Traits extends Extent {
  /** Nothing in it depends on run time. */
  constant: boolean;
  /** Set when the value itself is server-only. */
  withheld?: Cause;
  /** Set when it is, or has a member that is. Whatever is computed from it is server-only. */
  taint?: Cause;
  /** When absent, the type follows from the value. */
  type?: TypePart[];
  /** What other tags see in its place: a URL counts as its text. */
  asArgument?: Value;
  /** The first few variables that it is computed from, for messages and docs. */
  variables?: string[];
}

export interface Literal extends Traits {
  kind: "literal";
  value: unknown;
  /** The scalar as written in the file. */
  text?: string;
}

export interface List extends Traits {
  kind: "list";
  items: Value[];
}

export interface Mapping extends Traits {
  kind: "mapping";
  entries: Map<string, Value>;
  comments?: Map<string, string>;
  /** The key path where it was first met. Only one that holds a tag knows it. */
  path: string;
}

/** An export of the runtime. With `args` it is a factory; `custom` is a user's tag, passed before them. */
export interface Helper {
  name: keyof typeof runtime;
  args?: unknown[];
  custom?: { key: string; entry: unknown };
}

export interface Variable extends Traits {
  kind: "variable";
  site: Site;
  name: Value;
  /** The tag's own word for the type: `string`, `integer`, or a custom tag's name. */
  format: string;
  coercer?: Helper;
  fallback?: Value;
  isExported: boolean;
}

export interface Call extends Traits {
  kind: "call";
  site: Site;
  helper: Helper;
  args: Value[];
}

/** A value that is not worked out: it has an error, or this target has no need of it. */
export interface Unknown extends Traits {
  kind: "unknown";
}

export const SECRET: Cause = { kind: "secret" };
const MAX_NAMED_VARIABLES = 5;

export function literal(value: unknown, text?: string): Literal {
  return { kind: "literal", value, text, constant: true, size: 1, depth: 0 };
}

export function unknown(type: TypePart[] = ["unknown"]): Unknown {
  return { kind: "unknown", type, constant: false, size: 1, depth: 0 };
}

export function list(items: Value[]): List {
  const value: List = { kind: "list", items, ...traitsOf(items) };
  value.withheld = items.reduce<Cause | undefined>(
    (cause, item) => stronger(cause, item.withheld),
    undefined,
  );
  if (items.some((item) => item.asArgument)) value.asArgument = list(items.map(asArgument));
  return value;
}

export function mapping(entries: Map<string, Value>, path: string, comments?: Map<string, string>): Mapping {
  const members = [...entries.values()];
  const value: Mapping = { kind: "mapping", entries, path, comments, ...traitsOf(members) };
  if (members.some((member) => member.asArgument)) {
    value.asArgument = mapping(
      new Map(Array.from(entries, ([key, member]) => [key, asArgument(member)])),
      path,
    );
  }
  return value;
}

export function call(helper: Helper, args: Value[], type: TypePart[], site: Site): Call {
  const taint = taintOf(args);
  const variables = variablesOf(args);
  return {
    kind: "call",
    helper,
    args,
    site,
    type,
    variables,
    taint,
    withheld: taint,
    constant: false,
    size: 1,
    depth: 0,
  };
}

function traitsOf(members: Value[]): Traits {
  const { size, depth } = extentOf(members);
  return { size, depth, constant: members.every((member) => member.constant), taint: taintOf(members) };
}

export function asArgument(value: Value): Value {
  return value.asArgument ?? value;
}

/** A root path is server-only but not private, so any other cause takes precedence. */
export function stronger(first: Cause | undefined, second: Cause | undefined): Cause | undefined {
  return isPrivate(first) ? first : (second ?? first);
}

export function isPrivate(cause: Cause | undefined): boolean {
  return !!cause && cause.kind !== "root-path";
}

export function taintOf(values: Value[]): Cause | undefined {
  return values.reduce<Cause | undefined>((cause, value) => stronger(cause, value.taint), undefined);
}

export function variablesOf(values: Value[]): string[] {
  return [...new Set(values.flatMap((value) => value.variables ?? []))].slice(0, MAX_NAMED_VARIABLES);
}

/** The same value, server-only for `cause`. */
export function withheld(value: Value, cause: Cause | undefined): Value {
  if (!cause || (value.withheld && (isPrivate(value.withheld) || !isPrivate(cause)))) return value;
  // A copy of a run-time value would be evaluated a second time, so it is passed through a call.
  const base =
    value.kind === "variable" || value.kind === "call"
      ? call({ name: "dig" }, [value], typeOf(value), value.site)
      : value;
  const argument = value.asArgument && withheld(value.asArgument, cause);
  return { ...base, withheld: cause, taint: stronger(cause, value.taint), asArgument: argument };
}

export function typeOf(value: Value): TypePart[] {
  if (value.type) return value.type;
  if (value.kind === "list" || value.kind === "mapping") return [value];
  if (value.kind !== "literal") return ["unknown"];
  if (value.value === null) return ["null"];
  return [value.value instanceof Date ? "Date" : typeof value.value];
}

export function membersOf(value: Value): Value[] {
  if (value.kind === "list") return value.items;
  if (value.kind === "mapping") return [...value.entries.values()];
  if (value.kind === "call") return value.args;
  if (value.kind === "variable") return value.fallback ? [value.name, value.fallback] : [value.name];
  return [];
}

/** A constant as plain data. What aliases share stays shared. */
export function constantOf(value: Value, built: Map<Value, unknown> = new Map()): unknown {
  if (value.kind === "literal") return value.value;
  if (!built.has(value))
    built.set(
      value,
      assemble(value, (member) => constantOf(member, built)),
    );
  return built.get(value);
}

/** Builds a list or mapping from the data of its members. */
export function assemble(value: Value, dataOf: (member: Value) => unknown): unknown {
  if (value.kind === "list") return value.items.map(dataOf);
  if (value.kind !== "mapping") throw new Error(`A value of kind "${value.kind}" has no members`);
  return Object.fromEntries(Array.from(value.entries, ([key, member]) => [key, dataOf(member)]));
}

/** A number or boolean as it was written, for tags that want text: `1.10` must not become `1.1`. */
export function asWritten(value: Value): Value {
  if (value.kind !== "literal" || value.text === undefined || value.value === null) return value;
  return { ...value, value: value.text };
}

export function describeCause(cause: Cause): string {
  if (cause.kind === "variable") return `the private variable ${cause.name}`;
  const causes = {
    secret: "a !secret",
    "computed-name": "a variable whose name is not constant",
    "root-path": "a path on the server",
  };
  return causes[cause.kind];
}

import * as problems from "../issues/catalogue.ts";
import { barredNames, causeOfVariable, isQuotable, isQuotableName, ofComputed } from "../model/secrecy.ts";
import type { Tag, TagUse } from "../model/tag-use.ts";
import { isNullable, union } from "../model/types.ts";
import type { Secrecy, Value, Variable } from "../model/value.ts";
import { constantName, isCollection, literal, variablesOf } from "../model/values.ts";
import { type Conversion, checkFallback, typeWith } from "./fallback.ts";

export interface EnvTagDefinition {
  /** The tag's word for its type, in the manifest and in `.env.example`. */
  format: string;
  conversion(use: TagUse, secrecy: Secrecy): Conversion;
  /** The value of the `?` form for an unset variable, when that is not `null`. */
  absent?: false;
  /** The keys that the tag needs besides `name`. With any, it takes only a map. */
  needs?: { keys: string[]; usage: string };
  /** Makes the tag's value from the variable. */
  finish?(variable: Variable, use: TagUse): Value;
}

const USAGE = "takes a variable's name, or [NAME, fallback]";

/** A tag that reads a variable, and its `?` form. */
export function envTags(name: string, definition: EnvTagDefinition): [[string, Tag], [string, Tag]] {
  return [
    [name, (use) => readVariable(use, definition)],
    [`${name}?`, (use) => readVariable(use, definition, literal(definition.absent ?? null))],
  ];
}

function readVariable(use: TagUse, definition: EnvTagDefinition, absent?: Value): Value {
  const [name, written] = readArguments(use, definition);
  const known = name.kind === "literal" ? checkName(name.value, isQuotable(name), use) : undefined;
  const isNamed = isQuotableName(name, use.hiddenBy);
  const cause = isNamed || !known ? causeOfVariable(known, use.scope.publicNames) : name.holdsServerOnly;
  const secrecy = ofComputed([use.argument], use.hiddenBy, cause);
  const conversion = definition.conversion(use, secrecy);
  const fallback = written ? checkFallback(written, conversion, use) : absent;
  // Without a name or a fallback there is nothing to give.
  const type = fallback
    ? typeWith(fallback, conversion)
    : union(conversion.type, isNullable(name) ? ["null"] : []);

  const others = variablesOf(fallback ? [name, fallback] : [name]);
  const variable: Variable = {
    kind: "variable",
    site: use.site(isNamed ? undefined : `the variable of !${use.name}`),
    name,
    format: definition.format,
    coercer: conversion.coercer,
    fallback,
    type,
    variables: isNamed && known ? [...new Set([known, ...others])] : others,
    isConstant: false,
    size: fallback?.size ?? 1,
    depth: fallback?.depth ?? 0,
    ...secrecy,
  };
  return definition.finish?.(variable, use) ?? variable;
}

function readArguments(use: TagUse, { needs }: EnvTagDefinition): [name: Value, fallback: Value | undefined] {
  const { keys = [], usage = USAGE } = needs ?? {};
  if (use.argument.kind === "mapping") {
    const { name, fallback, ...others } = Object.fromEntries(use.argument.entries);
    if (!name || `${Object.keys(others)}` !== `${keys}`) use.misused(usage);
    return [name, fallback];
  }
  const [name, fallback, ...others] = use.positional(usage);
  if (!name || needs || others.length || isCollection(name)) use.misused(usage);
  return [name, fallback];
}

function checkName(name: unknown, isShown: boolean, use: TagUse): string {
  if (typeof name !== "string" || !name) use.misused("needs text as the variable's name");
  const lead = (isShown && /\w+/.exec(name)?.[0]) || "NAME";
  if (name.startsWith("$")) use.misused(`names its variable without $ or braces: !${use.name} ${lead}`);
  if (/[\s,=:|]/.test(name)) {
    use.misused(`takes a fallback in brackets, after a comma: !${use.name} [${lead}, fallback]`);
  }
  if (/[\p{C}"'`<>{}\\]/u.test(name)) use.misused("needs a plain name, of letters, digits and underscores");
  return name;
}

/** `!env/export`. */
export function exported(variable: Variable, use: TagUse): Value {
  const name = constantName(variable);
  const barred = barredNames(variable.fallback, use.scope.publicNames);
  if (name === undefined || !barred?.test(name))
    return { ...variable, export: name === undefined ? { barred } : {} };
  use.warn(problems.barredExport(isQuotableName(variable.name, use.hiddenBy) ? name : "This variable"));
  return variable;
}

import * as problems from "../../issues/catalogue.ts";
import { barredNames, causeOfVariable, isQuotable, isQuotableName, ofComputed } from "../../model/secrecy.ts";
import type { Tag, TagUse } from "../../model/tag-use.ts";
import { isNullable, union } from "../../model/types.ts";
import type { Secrecy, Value, Variable } from "../../model/value.ts";
import { constantName, isCollection, literal, variablesOf } from "../../model/values.ts";
import { withRemark } from "../../runtime/named-source.ts";
import type { Site } from "../../runtime/reader.ts";
import { type Conversion, checkFallback, typeWith } from "./fallback.ts";
import { applyRules, checkKeys, ruleKeysOf } from "./map-form.ts";

export interface EnvTagDefinition {
  /** The tag's word for its type, in the manifest and in `.env.example`. */
  format: string;
  /** It is an `envTag`, to which only the rules for all tags apply. */
  isCustom?: boolean;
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
  const { isCustom, format, needs, absent = null } = definition;
  const keys = ["name", "fallback", ...(needs?.keys ?? []), ...ruleKeysOf(isCustom ? undefined : format)];
  const tag = (read: Tag): Tag => Object.assign(read, { keys });
  return [
    [name, tag((use) => readVariable(use, definition))],
    [`${name}?`, tag((use) => readVariable(use, definition, literal(absent)))],
  ];
}

function readVariable(use: TagUse, definition: EnvTagDefinition, absent?: Value): Value {
  const [name, written] = readArguments(use, definition);
  const known = name.kind === "literal" ? checkName(name.value, isQuotable(name), use) : undefined;
  const isNamed = isQuotableName(name, use.hiddenBy);
  const cause = isNamed || !known ? causeOfVariable(known, use.scope.publicNames) : name.holdsServerOnly;
  const secrecy = ofComputed([use.argument], use.hiddenBy, cause);
  const [rules, conversion] = applyRules(use, definition.format, definition.conversion(use, secrecy));
  for (const former of rules.formerly ?? []) checkFormerName(former, isNamed ? known : undefined, use);
  const site = use.site(isNamed ? undefined : `the variable of !${use.name}`);
  const fallback = written ? checkFallback(written, conversion, rules, use) : absent;
  if (isNamed && known) noteStandIn(fallback, known, use);
  // Without a name or a fallback there is nothing to give.
  const type = fallback
    ? typeWith(fallback, conversion)
    : union(conversion.type, isNullable(name) ? ["null"] : []);

  const others = variablesOf(fallback ? [name, fallback] : [name]);
  const variable: Variable = {
    kind: "variable",
    site: rules.hint ? withRemark(site, rules.hint) : site,
    name,
    ...rules,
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
    const { entries } = use.argument;
    checkKeys(use);
    const name = entries.get("name");
    if (!name || !keys.every((key) => entries.has(key))) use.misused(usage);
    return [name, entries.get("fallback")];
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

/** A former name that is private would hand its value to browsers, and one that is public would not keep a secret. */
function checkFormerName(former: string, name: string | undefined, use: TagUse): void {
  const { original, scope } = use;
  const at = original.kind === "mapping" ? original.keys?.get("formerly") : undefined;
  if (name === undefined) use.misused('takes "formerly" only with a constant name', at);
  checkName(former, true, use);
  const [now, then] = [name, former].map((one) => (scope.publicNames.test(one) ? "public" : "private"));
  if (now !== then)
    use.misused(
      `has the ${then} ${former} as a former name of the ${now} ${name}. Both have to be public, or both private`,
      at,
    );
}

const STANDS_IN = "It is the fallback of ";

/**
 * In `!env [NEW, !env OLD]` it is OLD that is reported missing, so its error names NEW too. It is changed in place,
 * because other tags may share it, and a copy would be read and reported a second time.
 */
function noteStandIn(fallback: Value | undefined, name: string, use: TagUse): void {
  let last = fallback;
  while (last?.kind === "variable" && last.site[0] === use.path && last.fallback) last = last.fallback;
  if (last?.kind !== "variable" || last.site[0] !== use.path) return;
  const { site } = last;
  const earlier = site[5]?.startsWith(STANDS_IN) && site[5].slice(STANDS_IN.length);
  last.site = earlier
    ? (site.with(5, `${STANDS_IN}${name} and ${earlier}`) as Site)
    : withRemark(site, STANDS_IN + name);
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

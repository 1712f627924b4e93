import { instantiate } from "../model/helpers.ts";
import { causeOfVariable, isQuotable, isQuotableName, ofComputed } from "../model/secrecy.ts";
import type { Tag, TagUse } from "../model/tag-use.ts";
import { simpleTypeOf, typeOf, union } from "../model/types.ts";
import type { Helper, Secrecy, Type, Value, Variable } from "../model/value.ts";
import { asWritten, constantOf, isCollection, literal, variablesOf } from "../model/values.ts";
import { type Coercer, coerce } from "../runtime/coercers.ts";

/** How a variable's text becomes a value. Without a coercer it stays text. */
export interface Conversion {
  type: Type;
  coercer?: Helper;
}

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
export function envTags(name: string, definition: EnvTagDefinition): [string, Tag][] {
  return [
    [name, (use) => readVariable(use, definition)],
    [`${name}?`, (use) => readVariable(use, definition, literal(definition.absent ?? null))],
  ];
}

function readVariable(use: TagUse, definition: EnvTagDefinition, absent?: Value): Value {
  const [name, written] = readArguments(use, definition);
  const known = name.kind === "literal" ? checkName(name.value, isQuotable(name), use) : undefined;
  const isNamed = isQuotableName(name, use.node);
  const cause = isNamed || !known ? causeOfVariable(known, use.scope.publicNames) : name.taint;
  const secrecy = ofComputed([use.argument], cause);
  const { type, coercer } = definition.conversion(use, secrecy);
  const fallback = written ? checkFallback(written, coercer, use) : absent;

  // A coercer converts the fallback too, unless that is `null`.
  const fallbackType = (fallback ? typeOf(fallback) : []).filter((part) => !coercer || part === "null");
  const others = variablesOf(fallback ? [name, fallback] : [name]);
  const variable: Variable = {
    kind: "variable",
    site: use.site(isNamed ? undefined : `the variable of !${use.name}`),
    name,
    format: definition.format,
    coercer,
    fallback,
    isExported: false,
    type: union(type, fallbackType),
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

/** A constant fallback that cannot work is an error now, not on the day that it is first needed. */
function checkFallback(written: Value, coercer: Helper | undefined, use: TagUse): Value {
  if (!coercer) return written;
  const fallback = coercer.name === "array" || coercer.name === "symbol" ? asWritten(written) : written;
  const isCheckable = fallback.isConstant && !coercer.custom && (coercer.name !== "oneOf" || coercer.args);
  const value = isCheckable ? constantOf(fallback) : null;
  if (value === "" && coercer.name === "array") return { ...fallback, ...literal([]) };
  if (value === "" && coercer.name === "hash") return { ...fallback, ...literal({}) };
  try {
    if (value !== null) coerce(instantiate<Coercer>(coercer), value);
  } catch (error) {
    use.misused(`has a fallback that ${(error as Error).message}`);
  }
  return fallback;
}

export const ENUM: EnvTagDefinition = {
  format: "enum",
  needs: { keys: ["values"], usage: "takes {name: NAME, values: [a, b]}, and may have a fallback" },
  conversion(use: TagUse): Conversion {
    const values = (use.argument.kind === "mapping" && use.argument.entries.get("values")) || literal(null);
    // An outline runs no custom tag, so values that come from one are not known there.
    if (use.scope.target === "outline" && !values.isConstant)
      return { type: ["string"], coercer: { name: "oneOf" } };

    const choices = values.kind === "list" && values.isConstant ? (constantOf(values) as unknown[]) : [];
    if (!choices.length || !choices.every(isChoice))
      use.misused("needs its values as a list of constant words or numbers");
    // Messages and declarations list the values, unless those are server-only.
    return values.taint
      ? { type: union(choices.map(simpleTypeOf)), coercer: { name: "oneOf", args: [choices, true] } }
      : {
          type: [...new Set(choices)].map((value) => ({ kind: "exact", value })),
          coercer: { name: "oneOf", args: [choices] },
        };
  },
};

function isChoice(value: unknown): boolean {
  return typeof value === "string" || typeof value === "boolean" || Number.isFinite(value);
}

import { toLiteral } from "../phases/emit/literal.ts";
import { instantiate } from "../phases/resolve/instantiate.ts";
import type { Tag, TagUse } from "../phases/resolve/tag-use.ts";
import {
  asWritten,
  type Cause,
  constantOf,
  type Helper,
  isPrivate,
  literal,
  stronger,
  type TypePart,
  typeOf,
  type Value,
  variablesOf,
} from "../phases/resolve/values.ts";
import { type Coercer, coerce } from "../runtime/coercers.ts";
import { urlOf } from "./uri.ts";

export interface EnvTagDefinition {
  /** The TypeScript type of a coerced value. */
  type: string;
  /** A coercer of the runtime, or a user's `envTag`. Without one the value is the variable's text. */
  coercer?: Helper["name"] | NonNullable<Helper["custom"]>;
  isExported?: boolean;
  isUrl?: boolean;
}

interface Arguments {
  name: Value;
  fallback: Value | undefined;
  values: Value | undefined;
}

/** A tag that reads a variable, and its `?` form. */
export function envTags(name: string, definition: EnvTagDefinition): [string, Tag][] {
  const format = name === "env" || definition.isExported ? "string" : name.replace(/^env\//, "");
  return [
    [name, (use) => readVariable(use, definition, format, false)],
    [`${name}?`, (use) => readVariable(use, definition, format, true)],
  ];
}

function readVariable(use: TagUse, definition: EnvTagDefinition, format: string, isOptional: boolean): Value {
  const args = readArguments(use, definition.coercer === "oneOf");
  const { name } = args;
  // A name that comes from something private would give that away. Inside a secret block it is just a name.
  const isHidden = isPrivate(name.taint) && !(name.kind === "literal" && use.isInSecret);
  const known = name.kind === "literal" ? checkName(name.value, isPrivate(name.taint), use) : undefined;
  const shown = isHidden ? undefined : known;
  const taint = stronger(isHidden && known ? name.taint : causeOf(known, use), use.argument.taint);
  // Declarations are made without running custom tags, so values that come from one are not known there.
  const isOpen = use.scope.target === "types" && !args.values?.constant;
  const choices = args.values && !isOpen ? enumValues(args.values, use) : undefined;
  // Messages and declarations list an enum's values, unless those are secret.
  const listed = args.values?.taint ? undefined : choices;
  const coercer = coercerOf(
    definition,
    choices ? [choices, ...(listed ? [] : [true])] : undefined,
    format,
    taint,
  );
  const fallback = args.fallback
    ? checkFallback(args.fallback, coercer, use)
    : isOptional
      ? literal(coercer?.name === "bool" ? false : null)
      : undefined;

  const ownType = choices?.map((choice) => (listed ? toLiteral(choice) : typeof choice));
  const inherited = (fallback ? typeOf(fallback) : []).filter((part) => !coercer || part === "null");
  const variable: Value = {
    kind: "variable",
    site: use.site(isHidden ? `the variable of !${use.name}` : undefined),
    name,
    format,
    coercer,
    fallback,
    isExported: !!definition.isExported,
    type: [...new Set<TypePart>([...(ownType ?? [definition.type]), ...inherited])],
    variables: [...new Set([shown ?? [], variablesOf(fallback ? [name, fallback] : [name])].flat())],
    constant: false,
    size: fallback?.size ?? 1,
    depth: fallback?.depth ?? 0,
    taint,
    withheld: taint,
  };
  return definition.isUrl ? urlOf(variable, use) : variable;
}

function readArguments(use: TagUse, isEnum: boolean): Arguments {
  const usage = isEnum
    ? "takes {name: NAME, values: [a, b]}, and may have a fallback"
    : "takes a variable's name, or [NAME, fallback]";
  const { argument } = use;
  if (argument.kind === "mapping") {
    const { name, fallback, values, ...others } = Object.fromEntries(argument.entries);
    if (!name || isEnum !== !!values || Object.keys(others).length) use.misused(usage);
    return { name, fallback, values };
  }
  const [name, fallback, ...others] = use.positional(usage);
  if (!name || isEnum || others.length || name.kind === "list" || name.kind === "mapping") use.misused(usage);
  return { name, fallback, values: undefined };
}

function checkName(name: unknown, isSecret: boolean, use: TagUse): string {
  if (typeof name !== "string" || !name) use.misused("needs text as the variable's name");
  const lead = (isSecret ? undefined : /\w+/.exec(name)?.[0]) ?? "NAME";
  if (name.startsWith("$")) use.misused(`names its variable without $ or braces: !${use.name} ${lead}`);
  if (/[\s,=:|]/.test(name)) {
    use.misused(`takes a fallback in brackets, after a comma: !${use.name} [${lead}, fallback]`);
  }
  if (/[\p{C}"'`<>{}\\]/u.test(name)) use.misused("needs a plain name, of letters, digits and underscores");
  return name;
}

function causeOf(name: string | undefined, use: TagUse): Cause | undefined {
  if (name === undefined) return { kind: "computed-name" };
  return use.scope.isPublic(name) ? undefined : { kind: "variable", name };
}

function enumValues(values: Value, use: TagUse): unknown[] {
  const choices = values.kind === "list" && values.constant ? (constantOf(values) as unknown[]) : [];
  const isChoice = (value: unknown): boolean =>
    typeof value === "string" || typeof value === "boolean" || Number.isFinite(value);
  if (!choices.length || !choices.every(isChoice))
    use.misused("needs its values as a list of constant words or numbers");
  return choices;
}

function coercerOf(
  { coercer }: EnvTagDefinition,
  args: unknown[] | undefined,
  format: string,
  taint: Cause | undefined,
): Helper | undefined {
  if (typeof coercer !== "object") return coercer && { name: coercer, args };
  return { name: "customCoercer", custom: coercer, args: [`!${format}`, !isPrivate(taint)] };
}

/** A constant fallback that cannot work is an error now, not on the day that it is first needed. */
function checkFallback(written: Value, coercer: Helper | undefined, use: TagUse): Value {
  if (!coercer) return written;
  const fallback = coercer.name === "array" || coercer.name === "symbol" ? asWritten(written) : written;
  const isCheckable = fallback.constant && !coercer.custom && (coercer.name !== "oneOf" || coercer.args);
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

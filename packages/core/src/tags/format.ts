import * as problems from "../issues/catalogue.ts";
import { isQuotable } from "../model/secrecy.ts";
import type { TagUse } from "../model/tag-use.ts";
import type { Value } from "../model/value.ts";
import { asWritten, constantOf, isCollection, literal, losesDigits, mapping } from "../model/values.ts";
import { type Directive, parseFormat, type Slot } from "../runtime/format/directives.ts";

const USAGE = 'takes a format and its arguments: ["%s:%d", host, 80] or {fmt: "%{host}", host: name}';

/** A format that is known now is taken apart here, so that the module ships no format parser. */
export function format(use: TagUse): Value {
  const [template, args] = readArguments(use);
  if (isCollection(template)) use.misused(USAGE);
  if (template.kind !== "literal") return use.defer({ name: "sprintf" }, [template, ...args], ["string"]);

  const text = template.value;
  if (typeof text !== "string") use.misused("needs text as its format");
  const argument = (slot: Slot): Value => findArgument(slot, args, !isQuotable(template), use);
  const parts = use
    .attempt(() => parseFormat(text))
    .map((part) => (typeof part === "string" ? literal(part) : compileDirective(part, argument, use)));
  return use.apply({ name: "concat" }, parts, ["string"]);
}

function readArguments(use: TagUse): [template: Value, args: Value[]] {
  if (use.argument.kind === "mapping") {
    const named = new Map(use.argument.entries);
    const template = named.get("fmt") ?? use.misused(USAGE);
    named.delete("fmt");
    return [template, [mapping(named, "")]];
  }
  const [template, ...args] = use.positional(USAGE);
  // In `["%<a>s %<b>s", a: x, b: y]`, each pair is a mapping of its own.
  const pairs =
    args.length > 1 && args.every((arg) => arg.kind === "mapping")
      ? args.flatMap(({ entries }) => [...entries])
      : undefined;
  return [template ?? use.misused(USAGE), pairs ? [mapping(new Map(pairs.reverse()), "")] : args];
}

function findArgument(slot: Slot, args: Value[], isSecret: boolean, use: TagUse): Value {
  if (typeof slot === "number")
    return args[slot] ?? use.misused(`has too few arguments: add number ${slot + 1}`);
  const [named] = args;
  if (named && !named.isConstant && !isCollection(named)) {
    return use.defer({ name: "dig" }, [named, literal(slot)], ["unknown"]);
  }
  const found = named?.kind === "mapping" ? named.entries.get(slot) : undefined;
  return (
    found ??
    use.misused(`needs a map with ${isSecret ? "each key" : `the key "${slot}"`} that its format names`)
  );
}

function compileDirective(directive: Directive, argument: (slot: Slot) => Value, use: TagUse): Value {
  const { flags, conversion, width, precision } = directive;
  let value = argument(directive.value);
  if (isCollection(value)) use.misused(`cannot write a list or mapping with %${conversion}`);
  // Ruby tells 1.0 from 1. JavaScript cannot, but the file does.
  if (conversion === "s" && value.kind === "literal" && /^[-+]?\d+\.0*$/.test(value.text ?? "")) {
    if (typeof value.value === "number") value = { ...value, value: value.value.toFixed(1) };
  }
  if (conversion === "s" && losesDigits(value))
    use.warn(problems.lostDigits(String(constantOf(asWritten(value)))));
  if (conversion === "s" && width === undefined && precision === undefined) return value;

  const sizes = (precision === undefined ? [width ?? 0] : [width ?? 0, precision]).map((size) =>
    typeof size === "object" ? argument(size.slot) : literal(size),
  );
  // A width that is beyond the limit is refused now, even though the value comes later.
  if (!value.isConstant && sizes.every((size) => size.isConstant))
    use.fold({ name: "formatValue" }, [literal("s"), literal(""), ...sizes]);
  return use.apply({ name: "formatValue" }, [literal(flags + conversion), value, ...sizes], ["string"]);
}

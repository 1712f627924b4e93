import { cached } from "../../basics/collections.ts";
import type { TagUse } from "../../model/tag-use.ts";
import { simpleTypeOf, union } from "../../model/types.ts";
import type { List, Literal, Type, Value } from "../../model/value.ts";
import { asWritten, constantOf } from "../../model/values.ts";
import type { Conversion } from "./fallback.ts";

/** Many tags may share one list of values, and should then share its type too. */
const conversions = new WeakMap<Value, Conversion>();

export function enumOf(values: Value | undefined, use: TagUse): Conversion {
  // A dry run calls no custom tag, so values that come from one are not known there.
  if (use.scope.isDry && !values?.isConstant) return { type: ["string"] };
  if (values?.kind !== "list" || !values.items.length || !values.items.every(isChoice))
    use.misused("needs its values as a list of constant words or numbers");
  return cached(conversions, values, () => conversionOf(values));
}

function conversionOf({ items, holdsServerOnly }: List): Conversion {
  // A variable is compared with each value's text. If `1.0` would turn into `1`, all values are text.
  const wantsText = items.some((item) => String(constantOf(item)) !== String(constantOf(asWritten(item))));
  const choices = items.map((item) => constantOf(wantsText ? asWritten(item) : item));
  // Messages and declarations list the values, unless those are server-only.
  const type: Type = holdsServerOnly
    ? union(choices.map(simpleTypeOf))
    : [...new Set(choices)].map((value) => ({ kind: "exact", value }));
  const respelt = ({ value, text }: Literal): string | undefined =>
    wantsText && !choices.includes(text)
      ? (choices[items.findIndex((item) => constantOf(item) === value)] as string)
      : undefined;
  return {
    type,
    wantsText,
    respelt,
    coercer: { name: "oneOf", args: holdsServerOnly ? [choices, true] : [choices] },
  };
}

function isChoice(item: Value): boolean {
  const value = item.kind === "literal" && item.value;
  return (
    item.kind === "literal" &&
    (typeof value === "string" || typeof value === "boolean" || Number.isFinite(value))
  );
}

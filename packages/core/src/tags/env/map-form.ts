import * as problems from "../../issues/catalogue.ts";
import type { TagUse } from "../../model/tag-use.ts";
import type { Rules } from "../../model/value.ts";
import type { Conversion } from "./fallback.ts";
import { Given } from "./given.ts";
import { RULES } from "./rules.ts";

/** The keys that a tag takes besides those of `name`, `fallback` and its own. A custom tag has no `format`. */
export function ruleKeysOf(format: string | undefined): string[] {
  return RULES.flatMap(({ keys, on }) => (!on || on.includes(format ?? "") ? keys : []));
}

/** Refuses a key that the tag does not take. */
export function checkKeys(use: TagUse): void {
  const map = use.original;
  if (map.kind !== "mapping") return;
  const known = use.scope.tags.get(use.name)?.keys ?? [];
  for (const [key, value] of map.entries) {
    if (known.includes(key)) continue;
    const at = map.keys?.get(key);
    const tags = RULES.find(({ keys }) => keys.includes(key))?.on?.map((on) =>
      on === "string" ? "!env" : `!env/${on}`,
    );
    if (tags) use.misused(`does not take "${key}", which is a rule of ${tags.join(", ")}`, at);
    const isBare = value.kind === "literal" && value.text === "";
    use.fail(problems.unknownRule(use.name, isBare ? undefined : key, known), at);
  }
}

export function applyRules(use: TagUse, format: string, base: Conversion): [Rules, Conversion] {
  const map = use.original;
  const rules: Rules = {};
  let conversion = base;
  if (map.kind !== "mapping") return [rules, conversion];
  for (const { keys, apply } of RULES) {
    const given = keys.filter((key) => map.entries.has(key));
    // A dry run calls no custom tag, so what comes from one is not known there.
    if (!given[0] || (use.scope.isDry && given.some((key) => !map.entries.get(key)?.isConstant))) continue;
    const { check, conversion: replaced, ...rest } = apply(new Given(use, format, map, given[0]), conversion);
    Object.assign(rules, rest, check && { checks: [...(rules.checks ?? []), check] });
    conversion = replaced ?? conversion;
  }
  return [rules, conversion];
}

// The keys that the map form of an env tag may have. A new rule is one entry here, and a test in `runtime/checks.ts`.

import { tryOr } from "../../basics/try-or.ts";
import { instantiate } from "../../model/runtime-calls.ts";
import type { Check, Rules, Value } from "../../model/value.ts";
import { list, unknown } from "../../model/values.ts";
import { type Coercer, coerce } from "../../runtime/coercers.ts";
import { enumOf } from "./enum.ts";
import type { Conversion } from "./fallback.ts";
import type { Given } from "./given.ts";

interface Rule {
  keys: string[];
  /** The formats of the tags that take it. Without them, all do, custom ones too. */
  on?: string[];
  /** What it adds to the variable. At least one of its keys is there. */
  apply(
    given: Given,
    conversion: Conversion,
  ): Omit<Rules, "checks"> & { check?: Check; conversion?: Conversion };
}

const FORMATS: Record<string, Check> = {
  url: { demand: "be an absolute URL", test: "isUrl", args: [] },
  email: { demand: "be an email address", test: "isEmail", args: [] },
  host: { demand: "be a host name or an IP address, without a scheme or port", test: "isHost", args: [] },
};

const ITEMS = {
  text: { type: ["string"] },
  integer: { type: ["number"], coercer: { name: "integer" } },
  float: { type: ["number"], coercer: { name: "float" } },
  bool: { type: ["boolean"], coercer: { name: "bool" } },
} satisfies Record<string, Conversion>;

export const RULES: Rule[] = [
  {
    keys: ["min", "max"],
    on: ["integer", "float", "port", "duration", "bytes"],
    apply(given, { coercer }) {
      const { span, bounds } = boundsOf(given, "min", "max", instantiate(coercer ?? { name: "float" }));
      return { check: { demand: `be ${span}`, test: "isBetween", args: bounds } };
    },
  },
  {
    keys: ["minLength", "maxLength"],
    on: ["string", "array"],
    apply(given) {
      const { span, bounds } = boundsOf(given, "minLength", "maxLength", instantiate({ name: "integer" }));
      if (bounds.some((bound) => bound && bound < 0)) given.refuse("needs a length of 0 or more");
      const unit = (given.format === "array" ? "item" : "character") + (span.endsWith(" 1") ? "" : "s");
      return { check: { demand: `have ${span} ${unit}`, test: "hasLength", args: bounds } };
    },
  },
  {
    keys: ["pattern"],
    on: ["string"],
    apply(given) {
      const pattern = given.text("pattern");
      if (pattern.startsWith("/^"))
        given.refuse('takes its "pattern" without the slashes and flags around it');
      // Without `u`, a `\p{L}` means something else. With it, a `\-` is refused.
      const flags =
        ["u", ""].find((flags) => tryOr(null, () => new RegExp(pattern, flags))) ??
        given.refuse('has a "pattern" that is no valid regular expression');
      return { check: { demand: `match ${pattern}`, test: "matches", args: [pattern, flags] } };
    },
  },
  {
    keys: ["format"],
    on: ["string"],
    apply: (given) => ({ check: given.choice("format", FORMATS) }),
  },
  {
    keys: ["protocols"],
    on: ["uri", "string"],
    apply(given) {
      if (given.format === "string" && !(given.has("format") && given.text("format") === "url"))
        given.refuse('takes "protocols" only with format: url');
      const schemes = given.texts("protocols").map((scheme) => scheme.toLowerCase());
      if (!schemes.every((scheme) => /^[a-z][a-z\d+.-]*$/.test(scheme)))
        given.refuse("needs schemes without a colon, as in protocols: [https]");
      return {
        check: { demand: `have the scheme ${schemes.join(" or ")}`, test: "hasProtocol", args: [schemes] },
      };
    },
  },
  {
    keys: ["of"],
    on: ["array"],
    apply(given) {
      const values = given.value("of");
      const item: Conversion =
        values?.kind === "list"
          ? enumOf(values, given.use)
          : given.choice("of", ITEMS, ", or a list of allowed values");
      const typed: Value = { ...unknown(), type: item.type };
      const coercer = { name: "listOf" as const, args: [], inner: item.coercer };
      return { conversion: { type: [{ ...list([typed]), isOpen: true }], coercer, wantsText: true } };
    },
  },
  {
    keys: ["formerly"],
    apply: (given) => ({ formerly: given.texts("formerly") }),
  },
  {
    keys: ["hint"],
    apply: (given) => ({
      hint: given
        .text("hint")
        .trim()
        .replace(/\s*\n\s*/g, " "),
    }),
  },
  {
    keys: ["sensitive"],
    apply: (given) => ({ sensitive: given.choice("sensitive", { true: true, false: false }) }),
  },
];

/** Two inclusive bounds, either of which may be left out. `span` has them as they are written. */
function boundsOf(
  given: Given,
  low: string,
  high: string,
  coercer: Coercer<number>,
): { span: string; bounds: (number | null)[] } {
  function boundOf(key: string, text: string | undefined): number | null {
    try {
      return text === undefined ? null : coerce(coercer, text);
    } catch (error) {
      return given.refuse(`has a "${key}" that ${(error as Error).message}`, key);
    }
  }
  const [from, to] = [low, high].map((key) => (given.has(key) ? given.text(key) : undefined));
  const [min, max] = [boundOf(low, from), boundOf(high, to)];
  if (min !== null && max !== null && min > max) given.refuse(`has "${low}" above "${high}". Swap them`);
  const both = min === max ? `exactly ${from}` : `from ${from} to ${to}`;
  return { span: from && to ? both : from ? `at least ${from}` : `at most ${to}`, bounds: [min, max] };
}

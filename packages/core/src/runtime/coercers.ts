import { joinUri } from "./uri.ts";

/** Turns a variable's text into a value. What it throws completes "NAME …" and never holds the text. */
export interface Coercer<Value = unknown> {
  parse(text: string): Value;
  /** Takes a fallback that is a list, a mapping or another object. Without it, such a fallback is refused. */
  adopt?(fallback: object): Value;
  /** The value of an unset optional variable, when that is not `null`. */
  absent?: false;
  keepsSpaces?: true;
}

export function refuse(problem: string): never {
  throw new Error(problem);
}

/** Whether a switch is on: set, and neither blank nor a false word. */
export function isOn(text: string | undefined): boolean {
  return !/^\s*(0|f|false|no?|off|)\s*$/i.test(text ?? "");
}

export function coerce<Value>(coercer: Coercer<Value>, input: unknown): Value {
  if (typeof input === "object") return coercer.adopt?.(input as object) ?? refuse("is not a single value");
  return coercer.parse(coercer.keepsSpaces ? String(input) : String(input).trim());
}

// An underscore stands between two digits. This is checked apart from the number's own pattern,
// because a repeated group would overflow the regular expression stack on a long input.
function toNumber(text: string, pattern: RegExp): number {
  const digits = text.replace(/(\d)_(?=\d)/g, "$1");
  return pattern.test(digits) ? Number(digits) : Number.NaN;
}

export const integer: Coercer<number> = {
  parse(text: string): number {
    const value = toNumber(text, /^[-+]?\d+$/);
    if (Number.isSafeInteger(value)) return value || 0;
    return refuse(value ? "is beyond the safe integers" : "is not an integer");
  },
};

export const float: Coercer<number> = {
  parse(text: string): number {
    const value = toNumber(text, /^[-+]?(\d+(\.\d+)?|\.\d+)(e[-+]?\d+)?$/i);
    return Number.isFinite(value) ? value : refuse("is not a number");
  },
};

export const bool: Coercer<boolean> = {
  absent: false,
  parse(text: string): boolean {
    if (/^(1|t|true|y|yes|on)$/i.test(text)) return true;
    return text && !isOn(text) ? false : refuse("is not true/false, yes/no, on/off or 1/0");
  },
};

export const array: Coercer<string[]> = {
  keepsSpaces: true,
  parse: (text: string): string[] =>
    text.trim() ? text.split(/(?<!\\),/).map((item) => item.replaceAll("\\,", ",")) : [],
  adopt: (items: object): string[] =>
    Array.isArray(items) ? items.map(scalarText) : refuse("is not a list"),
};

/** A list whose items are trimmed and converted. Empty ones are dropped. */
export function listOf(item?: Coercer): Coercer<unknown[]> {
  function convert(items: string[]): unknown[] {
    const texts = items.map((text) => text.trim()).filter(Boolean);
    try {
      return item ? texts.map(item.parse) : texts;
    } catch (error) {
      return refuse(`has an item that ${(error as Error).message}`);
    }
  }
  return { parse: (text) => convert(array.parse(text)), adopt: (items) => convert(coerce(array, items)) };
}

type Query = Record<string, string | null>;

export const hash: Coercer<Query> = {
  parse: (text: string): Query => Object.fromEntries(text.split("&").filter(Boolean).map(queryPair)),
  adopt: (pairs: object): Query =>
    Array.isArray(pairs)
      ? refuse("is not a mapping")
      : Object.fromEntries(
          Object.entries(pairs).map(([key, value]) => [key, value === null ? null : scalarText(value)]),
        ),
};

function scalarText(value: unknown): string {
  return typeof value === "object" ? refuse("holds something other than text") : String(value);
}

function queryPair(pair: string): [string, string | null] {
  const decode = (part: string): string => decodeURIComponent(part.replaceAll("+", " "));
  const equals = pair.indexOf("=");
  try {
    return equals < 0
      ? [decode(pair), null]
      : [decode(pair.slice(0, equals)), decode(pair.slice(equals + 1))];
  } catch {
    return refuse("has a broken %-escape (write a plain % as %25)");
  }
}

export const json: Coercer = {
  parse(text: string): unknown {
    try {
      return JSON.parse(text);
    } catch {
      return refuse("is not JSON");
    }
  },
  adopt: (value: object): object => value,
};

/** Checks a URL but keeps its text, which is what other tags see. */
export const uriText: Coercer<string> = { parse: joinUri };

export const symbol: Coercer<symbol> = { parse: (text: string): symbol => Symbol.for(text) };

export function oneOf<Value>(values: readonly Value[], areSecret?: boolean): Coercer<Value> {
  return {
    parse: (text: string): Value =>
      values.find((value) => String(value) === text) ??
      refuse(`is not one of ${areSecret ? "its values" : values.join(", ")}`),
  };
}

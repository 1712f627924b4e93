import { parseTime } from "../../../runtime/dates.ts";
import type { ScalarEvent } from "../events.ts";

/** The value of a scalar that has no tag. */
export function scalarValue({ value, text }: ScalarEvent): unknown {
  // YAML 1.1 reads `y` and `n` as booleans, but Ruby does not.
  if (typeof value === "boolean" && text.length === 1) return text;
  if (typeof value !== "bigint") return value;
  if (!value && text.startsWith("-")) return -0;
  return Number.isSafeInteger(Number(value)) ? Number(value) : value;
}

/** Reads a scalar with a standard tag. It gives `undefined`, or throws, if the text does not fit the tag. */
export const standardScalars: Map<string, (scalar: ScalarEvent) => unknown> = new Map(
  Object.entries<(scalar: ScalarEvent) => unknown>({
    "": ({ text }) => text,
    "!str": ({ text }) => text,
    "!null": ({ value }) => (value === null ? null : undefined),
    "!bool": ({ value }) => (typeof value === "boolean" ? value : undefined),
    "!int": (scalar) => (typeof scalar.value === "bigint" ? scalarValue(scalar) : undefined),
    "!float": ({ value, text }) =>
      typeof value === "number" || /^[-+]?\d+$/.test(text) ? Number(value) : undefined,
    "!timestamp": ({ text }) => (/^\d{4}-/.test(text) ? parseTime(text, 0) : undefined),
  }),
);

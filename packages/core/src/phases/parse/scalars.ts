import { isScalar, type Scalar, type ScalarTag, type Schema } from "yaml";
import { parseTime } from "../../runtime/dates.ts";

const STANDARD_PREFIX = "tag:yaml.org,2002:";

/** The name of a tag as it is written, without the first `!`: `env`, or `!int` for a standard one. */
export function tagName(tag: string): string {
  return tag.startsWith(STANDARD_PREFIX) ? `!${tag.slice(STANDARD_PREFIX.length)}` : tag.replace(/^!/, "");
}

/** The value of an untagged scalar. */
export function scalarValue(value: unknown, text: string): unknown {
  // YAML 1.1 reads `y` and `n` as booleans, but Ruby does not.
  if (typeof value === "boolean" && text.length === 1) return text;
  if (typeof value !== "bigint") return value;
  if (!value && text.startsWith("-")) return -0;
  return Number.isSafeInteger(Number(value)) ? Number(value) : value;
}

/** What a tagged scalar would be without its tag. */
export function untaggedValue({ source, type }: Scalar.Parsed, schema: Schema): unknown {
  const tag = type === "PLAIN" && schema.tags.find((tag) => tag.default === true && tag.test?.test(source));
  if (!tag) return source;
  const value = (tag as ScalarTag).resolve(source, () => {}, { intAsBigInt: true });
  return scalarValue(isScalar(value) ? value.value : value, source);
}

/** Reads a scalar with a standard tag. It gives `undefined`, or throws, if the text does not fit the tag. */
export const standardScalars: Map<string, (scalar: Scalar.Parsed) => unknown> = new Map(
  Object.entries<(scalar: Scalar.Parsed) => unknown>({
    "": ({ source }) => source,
    "!str": ({ source }) => source,
    "!null": ({ value }) => (value === null ? null : undefined),
    "!bool": ({ value }) => (typeof value === "boolean" ? value : undefined),
    "!int": ({ value, source }) => (typeof value === "bigint" ? scalarValue(value, source) : undefined),
    "!float": ({ value, source }) =>
      typeof value === "number" || /^[-+]?\d+$/.test(source) ? Number(value) : undefined,
    "!timestamp": ({ source }) => (/^\d{4}-/.test(source) ? parseTime(source, 0) : undefined),
  }),
);

import type { Reader, Site } from "./reader.ts";

/**
 * Computes a tag's value from run-time arguments. When a variable is absent, what is built from it is
 * `null` too. `optional` lists the arguments for which `null` is an ordinary value.
 */
export function derive(
  reader: Reader,
  site: Site,
  compute: (...args: never[]) => unknown,
  args: unknown[],
  optional: number[] = [],
): unknown {
  const hasGaps = reader.lenient || reader.issues.length > 0;
  if (hasGaps && args.some((arg, index) => arg === null && !optional.includes(index))) return null;
  try {
    return compute(...(args as never[]));
  } catch (error) {
    if (hasGaps && holdsNull(args)) return null;
    return reader.report(
      error instanceof RangeError ? "limit" : "invalid-value",
      site,
      (error as Error).message,
    );
  }
}

function holdsNull(args: unknown[]): boolean {
  const seen = new Set(args);
  for (const value of seen) {
    if (value && typeof value === "object") for (const item of Object.values(value)) seen.add(item);
  }
  return seen.has(null);
}

/** Defers a value that several fallbacks share. */
export function once<Value>(compute: () => Value): () => Value {
  let result: [Value] | undefined;
  return (): Value => {
    result ??= [compute()];
    return result[0];
  };
}

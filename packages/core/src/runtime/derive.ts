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
  const gap = reader.gapIn?.(args);
  if (gap) return gap;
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
    if (value && typeof value === "object")
      for (const { value: item } of Object.values(Object.getOwnPropertyDescriptors(value))) seen.add(item);
  }
  return seen.has(null);
}

/** `!if`. A condition that is `null` although it may not be comes from an absent variable, and leaves no value. */
export function choose(
  reader: Reader,
  condition: unknown,
  whenOn: () => unknown,
  otherwise: () => unknown,
  mayBeNull?: boolean,
): unknown {
  if (condition === null && !mayBeNull) return null;
  return reader.gapIn?.([condition]) ?? (holds(condition) ? whenOn() : otherwise());
}

/** `!case`. `problem` is what the error says if no key fits and there is no `otherwise`. */
export function chooseCase(
  reader: Reader,
  site: Site,
  subject: unknown,
  cases: Record<string, () => unknown>,
  { otherwise, mayBeNull, problem }: { otherwise?: () => unknown; mayBeNull?: boolean; problem?: string },
): unknown {
  if (subject === null && !mayBeNull) return null;
  const gap = reader.gapIn?.([subject]);
  if (gap) return gap;
  const key = caseKey(subject);
  const branch = Object.hasOwn(cases, key) ? cases[key] : otherwise;
  if (branch) return branch();
  // A variable that has failed is reported already, and so may this tag be, if another one takes it as text.
  const isKnown =
    subject === null
      ? reader.lenient || reader.issues.length
      : reader.issues.some(({ line, column }) => line === site[1] && column === site[2]);
  return isKnown ? null : reader.report("invalid-value", site, problem as string);
}

export function caseKey(subject: unknown): string {
  return typeof subject === "symbol" ? `${subject.description}` : String(subject);
}

export function holds(condition: unknown): boolean {
  return condition !== false && condition !== null;
}

/** Defers a value that several fallbacks share. */
export function once<Value>(compute: () => Value): () => Value {
  let result: [Value] | undefined;
  return (): Value => {
    result ??= [compute()];
    return result[0];
  };
}

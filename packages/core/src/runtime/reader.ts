import { type Coercer, coerce, isOn } from "./coercers.ts";
import type { NeroIssue } from "./error.ts";
import { hostEnv, lookUp, type Source } from "./sources.ts";

/** Where a tag stands. `label` is what messages call it, when that is not the variable's name. */
export type Site = [path: string, line: number, column: number, label?: string];

export interface ReaderOptions {
  file: string;
  section?: string;
  /** The key alias: `NAME` with this suffix wins over `NAME`. */
  suffix?: string;
  /** The values that were known at build time. */
  built?: Source;
}

/** Reads the variables of one module, and collects their problems into one error. */
export interface Reader {
  readonly issues: NeroIssue[];
  /** `NERO_ENV_ALL_OPTIONAL` is on. */
  readonly lenient: boolean;
  /** A fallback that is a function is called only when the variable is unset. */
  read(name: string | null, site: Site, coercer?: Coercer | null, fallback?: unknown): unknown;
  report(code: string, site: Site, problem: string, variable?: string): null;
  /** Throws if anything was reported, else returns the value. */
  finish<Value>(value?: Value): Value | undefined;
}

// Every module with a variable ships this function, so it is written to stay small.
export function createReader(
  env: Source | undefined,
  { file, section, suffix, built }: ReaderOptions,
): Reader {
  const sources = [hostEnv(), env, built];
  const issues: NeroIssue[] = [];
  const rows: string[][] = [];
  const values = (name: string): (string | undefined)[] => sources.map((source) => lookUp(source, name));
  const lenient = values("NERO_ENV_ALL_OPTIONAL").some(isOn);

  function report(code: string, [path, line, column, label]: Site, problem: string, name?: string): null {
    const variable = label ? undefined : name;
    issues.push({ code, message: `${label ?? name} ${problem}`, file, line, column, path, variable });
    rows.push([`${label ?? name}`, problem, path, `${file}:${line}`]);
    return null;
  }

  function read(name: string | null, site: Site, coercer?: Coercer | null, fallback?: unknown): unknown {
    if (name === null) return null;
    const isSet = (value: unknown): boolean =>
      coercer && typeof value === "string" ? !!value.trim() : value !== undefined;
    const variable = suffix && values(name + suffix).some(isSet) ? name + suffix : name;
    const text = values(variable).find(isSet);
    const value = text ?? (typeof fallback === "function" ? fallback() : fallback);
    if (!isSet(value)) {
      const alias = suffix && !site[3] ? `, nor is ${name + suffix}` : "";
      return lenient
        ? (coercer?.absent ?? null)
        : report("missing-variable", site, `is not set${alias}`, name);
    }
    try {
      return coercer && value !== null ? coerce(coercer, value) : value;
    } catch (error) {
      const lead = text ? "" : "has a fallback that ";
      return report("invalid-variable", site, lead + (error as Error).message, variable);
    }
  }

  function finish<Value>(value?: Value): Value | undefined {
    if (!rows.length) return value;
    const widths = [0, 1, 2].map((at) => rows.reduce((most, row) => Math.max(most, row[at]?.length ?? 0), 0));
    const table = rows.map((row) => row.map((cell, at) => `  ${cell.padEnd(widths[at] ?? 0)}`).join(""));
    const count = rows.length > 1 ? `${rows.length} variables need` : "1 variable needs";
    const heading = `${file}: ${count} attention${section ? ` (section "${section}")` : ""}`;
    throw Object.assign(new Error([heading, ...table].join("\n")), { name: "NeroError", issues });
  }

  return { issues, lenient, read, report, finish };
}

import { type Coercer, coerce, isOn } from "./coercers.ts";
import type { NeroIssue } from "./error.ts";
import { hostEnv, lookUp, type Source } from "./sources.ts";

/**
 * Where a tag stands. `label` is what messages call it, when that is not the variable's name, and `file` is
 * there for an included one.
 */
export type Site = [path: string, line: number, column: number, label?: string, file?: string];

export interface ReaderOptions {
  file: string;
  section?: string;
  /** The key alias: `NAME` with this suffix wins over `NAME`. */
  suffix?: string;
  /** A blank variable counts as unset even where it would be text. */
  strict?: boolean;
  /** The values that were known at build time. */
  built?: Source;
}

/**
 * Reads the variables of one module, and collects their problems into one error. What few modules need is added
 * by replacing its methods, so that the others do not ship it.
 */
export interface Reader {
  readonly options: ReaderOptions;
  /** The first that has a variable wins. */
  readonly sources: (Source | undefined)[];
  readonly issues: NeroIssue[];
  /** `NERO_ENV_ALL_OPTIONAL` is on. */
  readonly lenient: boolean;
  /** A fallback that is a function is called only when the variable is unset. */
  read(name: string | null, site: Site, coercer?: Coercer | null, fallback?: unknown): unknown;
  /** Returns what stands in for the value. */
  report(code: string, site: Site, problem: string, variable?: string): unknown;
  /** Throws if anything was reported, else returns the value. */
  finish<Value>(value?: Value): Value | undefined;
  /** Sees each list or mapping that holds a run-time value. */
  hold<Collection extends object>(collection: Collection): Collection;
  /** The first of the values that stands in for a missing variable whose error is deferred. */
  gapIn?(values: unknown[]): unknown;
  /** Hears that a variable was written to the process's. */
  onExport?(name: string, target: Source): void;
}

// Every module with a variable that can fail ships this function, so it is written to stay small.
export function createReader(env: Source | undefined, options: ReaderOptions): Reader {
  const { section, suffix } = options;
  const sources = [hostEnv(), env, options.built];
  const issues: NeroIssue[] = [];
  const rows: string[][] = [];
  const values = (name: string): (string | undefined)[] => sources.map((source) => lookUp(source, name));

  const reader: Reader = {
    options,
    sources,
    issues,
    lenient: ["NERO_ENV_ALL_OPTIONAL", "NERO_ALL_OPTIONAL"].flatMap(values).some(isOn),
    hold: (collection) => collection,

    report(code, [path, line, column, label, file = options.file], problem, name): null {
      const variable = label ? undefined : name;
      issues.push({ code, message: `${label ?? name} ${problem}`, file, line, column, path, variable });
      rows.push([`${label ?? name}`, problem, path, `${file}:${line}`]);
      return null;
    },

    read(name, site, coercer, fallback): unknown {
      const isSet = (text: string | undefined): unknown =>
        coercer || options.strict ? text?.trim() : text !== undefined;
      const variable = suffix && values(name + suffix).some(isSet) ? name + suffix : name;
      const text = name && values(variable as string).find(isSet);
      const isComputed = typeof fallback === "function";
      const value = text ?? (isComputed ? fallback() : fallback);
      if (value === undefined || (coercer && isComputed && typeof value === "string" && !value.trim())) {
        if (name === null) return null;
        const alias = suffix && !site[3] ? `, nor is ${name + suffix}` : "";
        return reader.lenient
          ? (coercer?.absent ?? null)
          : reader.report("missing-variable", site, `is not set${alias}`, name);
      }
      try {
        return coercer && value !== null ? coerce(coercer, value) : value;
      } catch (error) {
        const lead = text ? "" : "has a fallback that ";
        return reader.report("invalid-variable", site, lead + (error as Error).message, variable as string);
      }
    },

    finish<Value>(value?: Value): Value | undefined {
      if (!rows.length) return value;
      const widths = [0, 1, 2].map((at) =>
        rows.reduce((most, row) => Math.max(most, (row[at] as string).length), 0),
      );
      const table = rows.map((row) => row.map((cell, at) => `  ${cell.padEnd(widths[at] ?? 0)}`).join(""));
      const count = rows.length > 1 ? `${rows.length} variables need` : "1 variable needs";
      const message = [
        `${options.file}: ${count} attention${section ? ` (section "${section}")` : ""}`,
        ...table,
      ].join("\n");
      // The stack would name the YAML file, and tools such as Vitest print the lines around such a place.
      throw Object.assign(new Error(message), { name: "NeroError", stack: `NeroError: ${message}`, issues });
    },
  };
  return reader;
}

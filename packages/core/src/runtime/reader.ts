import { type Coercer, coerce, isOn } from "./coercers.ts";
import type { NeroIssue } from "./error.ts";
import { hostEnv, lookUp, type Source } from "./sources.ts";

/**
 * Where a tag stands. `label` is what messages call it, when that is not the variable's name, and `file` is
 * there for an included one. Remarks are sentences that an error adds.
 */
export type Site = [
  path: string,
  line: number,
  column: number,
  label?: string,
  file?: string,
  ...remarks: string[],
];

/** The switch that makes a missing variable `null`, in both of its spellings. */
export const ALL_OPTIONAL: string[] = ["NERO_ENV_ALL_OPTIONAL", "NERO_ALL_OPTIONAL"];

export interface ReaderOptions {
  file: string;
  section?: string;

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
  lenient: boolean;
  /** The first source in which a variable is set. A source may throw what is wrong with the variable. */
  find(name: string, isSet: (text: string | undefined) => unknown): Source | undefined;
  /** A fallback that is a function is called only when the variable is unset. `check` throws like a coercer. */
  read(
    name: string | null,
    site: Site,
    coercer?: Coercer | null,
    fallback?: unknown,
    check?: (value: unknown) => void,
  ): unknown;
  /** Returns what stands in for the value. */
  report(code: string, site: Site, problem: string, variable?: string): unknown;
  /** Throws if anything was reported, else returns the value. */
  finish<Value>(value?: Value): Value | undefined;
  /** Sees each list or mapping that holds a run-time value. */
  hold<Collection extends object>(collection: Collection): Collection;
  /** The first of the values that stands in for a missing variable whose error is deferred. */
  gapIn?(values: unknown[]): unknown;
  /** Hears that a variable was written to the process's. */
  onExport?(name: string, target: Source, previous: unknown): void;
}

// Every module with a variable that can fail ships this function, so it is written to stay small.
export function createReader(env: Source | undefined, options: ReaderOptions): Reader {
  const sources = [hostEnv(), env, options.built];
  const issues: NeroIssue[] = [];
  const rows: string[][] = [];

  const reader: Reader = {
    options,
    sources,
    issues,
    find: (name, isSet) => sources.find((source) => isSet(lookUp(source, name))),
    lenient: ALL_OPTIONAL.some((name) => sources.some((source) => isOn(lookUp(source, name)))),
    hold: (collection) => collection,

    report(code, [path, line, column, label, file = options.file, ...remarks], problem, name): null {
      issues.push({
        code,
        message: [`${label ?? name} ${problem}`, ...remarks].join(". "),
        file,
        line,
        column,
        path,
        variable: label ? undefined : name,
      });
      rows.push([`${label ?? name}`, problem, path, `${file}:${line}`, ...remarks]);
      return null;
    },

    read(name, site, coercer, fallback, check): unknown {
      const isSet = (text: string | undefined): unknown =>
        coercer || options.strict ? text?.trim() : text !== undefined;
      const isComputed = typeof fallback === "function";
      let lead = "";
      try {
        let value: unknown = lookUp(name ? reader.find(name, isSet) : undefined, name as string);
        if (value === undefined) {
          lead = "has a fallback that ";
          value = isComputed ? fallback() : fallback;
        }
        if (value === undefined || (coercer && isComputed && typeof value === "string" && !value.trim())) {
          return name === null || reader.lenient
            ? ((name && coercer?.absent) ?? null)
            : reader.report("missing-variable", site, "is not set", name);
        }
        if (value === null) return value;
        if (coercer) value = coerce(coercer, value);
        check?.(value);
        return value;
      } catch (error) {
        return reader.report("invalid-variable", site, lead + (error as Error).message, name as string);
      }
    },

    finish<Value>(value?: Value): Value | undefined {
      if (!rows.length) return value;
      const widths = [0, 1, 2].map((at) =>
        rows.reduce((most, row) => Math.max(most, (row[at] as string).length), 0),
      );
      const ending = rows.length > 1 ? "s need" : " needs";
      const message = `${options.file}: ${rows.length} variable${ending} attention${options.section ? ` (section "${options.section}")` : ""}${rows
        .map((row) => `\n  ${row.map((cell, at) => cell.padEnd(widths[at] as number)).join("  ")}`)
        .join("")}`;
      // The stack would name the YAML file, and tools such as Vitest print the lines around such a place.
      throw Object.assign(new Error(message), { name: "NeroError", stack: `NeroError: ${message}`, issues });
    },
  };
  return reader;
}

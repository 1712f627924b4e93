// Lets a config load without all of its variables. A built server does not ship this: the build that runs it
// hands it over as a file of its own.

import type { Build } from "./build.ts";
import { withSource } from "./named-source.ts";
import { createReader, type Reader, type Site } from "./reader.ts";
import { isUnmounted } from "./secret-files.ts";

const ADVICE =
  "Set it, or use it only in code that runs later. With NERO_ENV_ALL_OPTIONAL=1 a missing variable is null instead.";

/** Gives a module what the build or preview server that runs it has to offer. */
export function adapt(reader: Reader, build: Build, mode: string): void {
  withSource(reader, build.envByMode.get(mode) ?? build.env);
  // Some frameworks report a page that failed to prerender by its status alone.
  if (build.defersMissing) deferMissing(reader, ({ message }) => console.error(message));
}

/**
 * Makes a missing variable an error when its value is used. A key that holds it throws when it is read. Where
 * there is no key, as in a named export, a gap stands in that throws whatever is done to it. `onUse` hears
 * of each gap's first use by code other than a tag.
 */
export function deferMissing(reader: Reader, onUse?: (error: Error) => void): Reader {
  const { read, report, finish } = reader;
  let isLoaded = false;
  const gaps = new Map<unknown, () => never>();
  /** The gap that the running tag has tripped over. */
  let touched: unknown;

  function createGap(code: string, site: Site, problem: string, name: string | undefined): unknown {
    let isUsed = false;
    const fail = (): never => {
      touched = gap;
      const error = missingError(reader, code, site, problem, name);
      if (isLoaded && !isUsed) onUse?.(error);
      isUsed = isLoaded;
      throw error;
    };
    const everyTrap = new Proxy({}, { get: () => fail });
    const gap = new Proxy({ [Symbol.for("nodejs.util.inspect.custom")]: fail }, everyTrap);
    gaps.set(gap, fail);
    return gap;
  }

  reader.finish = (value) => {
    isLoaded = true;
    return finish(value);
  };
  reader.gapIn = (values) => {
    touched = undefined;
    return values.find((value) => gaps.has(value));
  };
  reader.report = (code, site, problem, name) =>
    code === "missing-variable" || isUnmounted(problem)
      ? createGap(code, site, problem, name)
      : (touched ?? report(code, site, problem, name));
  reader.read = (name, site, coercer, fallback, check) => {
    let gap = reader.gapIn?.([name]);
    const compute = (): unknown => {
      const value = (fallback as () => unknown)();
      gap = reader.gapIn?.([value]);
      return gap ? null : value;
    };
    const value =
      gap ?? read(name, site, coercer, typeof fallback === "function" ? compute : fallback, check);
    return gap ?? value;
  };
  reader.hold = (collection) => {
    for (const [key, value] of Object.entries(collection)) {
      if (gaps.has(value)) Object.defineProperty(collection, key, { get: gaps.get(value) });
    }
    return collection;
  };
  return reader;
}

/** The usual error, with a stack that leads to the use. */
function missingError(
  { options }: Reader,
  code: string,
  site: Site,
  problem: string,
  name: string | undefined,
): Error {
  const { report, finish, issues } = createReader(undefined, options);
  report(code, site, problem, name);
  try {
    return finish() as never;
  } catch (error) {
    return Object.assign(new Error(`${(error as Error).message}\n${ADVICE}`), { name: "NeroError", issues });
  }
}

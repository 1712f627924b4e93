import type { NamedSource } from "./named-source.ts";
import type { Reader } from "./reader.ts";
import type { Globals } from "./sources.ts";

/** What a build or a preview server offers to the server code that it runs. */
export interface Build {
  /** The path of the module that makes use of the rest. */
  module: string;
  /** The private lines of `.env`, for each mode that this process has built. */
  envByMode: Map<string, NamedSource>;
  /** Those of the last one. */
  env: NamedSource;
  defersMissing: boolean;
}

/** The key of the `Build` in Node's environment data, which reaches worker threads but no other process. */
export const BUILD_KEY = "nero";

/** A variable that is set beside it, because loading `node:worker_threads` just to ask would slow every start. */
export const BUILD_FLAG = "NERO_IN_BUILD";

/** Looks whether a build or a preview server is running this module. */
export function joinBuild(reader: Reader, mode: string, globals: Globals = globalThis): Reader {
  try {
    const { getBuiltinModule, env, chdir } = globals.process as NodeJS.Process;
    // A worker thread, where `chdir` is disabled, may have been given variables of its own.
    if (!env[BUILD_FLAG] && !("disabled" in chdir)) return reader;
    const build = getBuiltinModule("worker_threads").getEnvironmentData(BUILD_KEY) as Build;
    getBuiltinModule("module").createRequire(build.module)(build.module).adapt(reader, build, mode);
  } catch {
    // There is no build, or this is not Node.
  }
  return reader;
}

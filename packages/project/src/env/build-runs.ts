import { fileURLToPath } from "node:url";
import { BUILD_FLAG, BUILD_KEY, type Build, type NamedSource } from "@nero/core";
import type { Project } from "../project.ts";

/**
 * Offers the private lines of `.env` to the built server modules that this process or its worker threads go on to
 * run. The offer is never withdrawn, because frameworks prerender after the bundler's last hook.
 */
export function offerToServerCode(
  { settings }: Project,
  runner: "build" | "preview",
  mode: string,
  dotEnv: NamedSource,
): void {
  const lines = Object.entries(dotEnv.values).filter(([name]) => !settings.publicNames.test(name));
  const env = { name: dotEnv.name, values: Object.fromEntries(lines), places: dotEnv.places };
  // Imported at the top, it would be loaded for the Node API and the command line too.
  const { getEnvironmentData, setEnvironmentData } = process.getBuiltinModule("node:worker_threads");
  process.env[BUILD_FLAG] = "1";
  const earlier = getEnvironmentData(BUILD_KEY) as Build | undefined;
  setEnvironmentData(BUILD_KEY, {
    // The package's own build puts this file beside this code.
    module: fileURLToPath(new URL("./deferred.js", import.meta.url)),
    envByMode: new Map(earlier?.envByMode).set(mode, env),
    env,
    // Some frameworks prerender through a preview server.
    defersMissing: runner === "build" || !!earlier?.defersMissing,
  } satisfies Build);
}

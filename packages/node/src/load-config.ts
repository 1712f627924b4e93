import { dirname, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import {
  checkOptions,
  localSources,
  type NeroOptions,
  nodeMode,
  projectOf,
  toPosix,
  workspaceNotes,
} from "@nero/project";
import type { ParseOptions, Untyped } from "./parse.ts";
import { emitWarning } from "./warnings.ts";

export type LoadOptions = Omit<ParseOptions, "file"> & Pick<NeroOptions, "envDir">;

/**
 * Reads a config as its project would: with the options of `nero.config.*`, and the variables of the `.env` files
 * beneath those of `env`. A missing variable throws only when its value is used.
 */
export function loadConfig<Config = Untyped>(file: string | URL, options: LoadOptions = {}): Config {
  checkOptions(options, ["env", "onWarning"]);
  const { env = process.env, onWarning = emitWarning, ...inline } = options;
  const path = file instanceof URL || file.startsWith("file:") ? fileURLToPath(file) : resolve(file);
  const project = projectOf(dirname(path), fromWorkingDirectory(inline), {
    mode: nodeMode(env, "development"),
    env,
  });
  const sources = localSources(project, env);
  const isLocal = !options.env && options.envDir === undefined;
  const entry = { folder: process.cwd(), sources: isLocal ? () => sources : undefined };
  for (const note of workspaceNotes(project, toPosix(path), entry)) onWarning(note);
  const compiled = project.compile(toPosix(path), { target: "server" });
  for (const warning of compiled.warnings) onWarning(warning);
  return compiled.evaluate(sources, { defersMissing: true, renewsExports: true })(compiled.root) as Config;
}

/** The caller's paths count from where the config's own path does. */
function fromWorkingDirectory({ tags, envDir, ...rest }: LoadOptions): LoadOptions {
  return {
    ...rest,
    tags: typeof tags === "string" ? resolve(tags) : tags,
    envDir: envDir && resolve(envDir),
  };
}

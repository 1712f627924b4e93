import { existsSync, readFileSync } from "node:fs";
import { dirname, isAbsolute, join, posix, resolve } from "node:path";
import { foldersUpFrom } from "@nero/core";
import { packageFolder, workspaceRoot } from "../files/package-file.ts";
import { nameIn, toPosix } from "../files/paths.ts";
import { loadModule } from "./load-module.ts";
import { checkOptions, mergeOptions, type NeroOptions } from "./options.ts";

const NAMES = ["nero.config.ts", "nero.config.js", "nero.config.mjs"];

export interface ConfigFile {
  /** The folder that holds the file, else the one where the search began. */
  directory: string;
  options: NeroOptions;
  /** The config file and what it imports. Empty when there is none. */
  files: string[];
}

export function readConfigFile(start: string): ConfigFile {
  const own = ownConfigFile(start);
  const path = own ?? workspaceConfigFile(start);
  const loaded = path && loadModule(path, "the config file");
  if (!path || !loaded || !(own || (loaded.value as NeroOptions).workspace))
    return { directory: start, options: {}, files: [] };
  checkOptions(loaded.value);
  const options: NeroOptions = loaded.value;
  const directory = dirname(path);
  if (options.workspace && workspaceRoot(directory) !== directory) {
    throw new TypeError(
      `Nero: the option "workspace" belongs in a workspace's root, beside pnpm-workspace.yaml or a package.json with "workspaces". It is in ${path}.`,
    );
  }
  return {
    directory,
    options: options.workspace ? mergeOptions<NeroOptions>({ envDir: "." }, options) : options,
    files: loaded.files,
  };
}

/** The folder of the project that `start` is most likely part of. It runs no code. */
export function projectFolder(start: string): string {
  const path = ownConfigFile(start) ?? workspaceConfigFile(start);
  return toPosix(path ? dirname(path) : packageFolder(start));
}

/** Looks from `start` upwards, as far as its package reaches: a file beyond that is somebody else's code. */
function ownConfigFile(start: string): string | undefined {
  const last = packageFolder(start);
  for (const folder of foldersUpFrom(start)) {
    const path = configFileIn(folder);
    if (path || folder === last) return path;
  }
  return undefined;
}

/** The root's file may offer itself to the packages. It is not run unless it names that option. */
function workspaceConfigFile(start: string): string | undefined {
  const root = workspaceRoot(start);
  const path = root && configFileIn(root);
  return path && /\bworkspace["']?\s*[:,}]/.test(readFileSync(path, "utf8")) ? path : undefined;
}

function configFileIn(directory: string): string | undefined {
  return NAMES.map((name) => join(directory, name)).find((path) => existsSync(path));
}

/** Options whose paths count from `from`, rewritten for a project in `to`. */
export function rebaseOptions(options: NeroOptions, from: string, to: string): NeroOptions {
  if (from === to) return options;
  const path = <Option>(option: Option): Option | string =>
    typeof option === "string" ? resolve(from, option) : option;
  const glob = (pattern: string | RegExp): string | RegExp =>
    typeof pattern !== "string" || isAbsolute(pattern) || pattern.startsWith("**")
      ? pattern
      : posix.join(nameIn(to, from), pattern);
  const { tags, envDir, include, exclude } = options;
  return {
    ...options,
    tags: path(tags),
    envDir: path(envDir),
    include: include && [include].flat().map(glob),
    exclude: exclude && [exclude].flat().map(glob),
  };
}

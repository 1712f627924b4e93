import { existsSync } from "node:fs";
import { dirname, isAbsolute, join, posix, resolve } from "node:path";
import { packageFolder } from "../files/package-file.ts";
import { nameIn } from "../files/paths.ts";
import { loadModule } from "./load-module.ts";
import { checkOptions, type NeroOptions } from "./options.ts";

const NAMES = ["nero.config.ts", "nero.config.js", "nero.config.mjs"];

export interface ConfigFile {
  /** The folder that holds the file, else the one where the search began. */
  directory: string;
  options: NeroOptions;
  /** The config file and what it imports. Empty when there is none. */
  files: string[];
}

/** Looks from `start` upwards, as far as its package reaches: a file beyond that is somebody else's code. */
export function readConfigFile(start: string): ConfigFile {
  const last = packageFolder(start);
  for (let directory = start; ; directory = dirname(directory)) {
    const path = NAMES.map((name) => join(directory, name)).find((candidate) => existsSync(candidate));
    if (path) {
      const { value, files } = loadModule(path, "the config file");
      checkOptions(value);
      return { directory, options: value, files };
    }
    if (directory === last) return { directory: start, options: {}, files: [] };
  }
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

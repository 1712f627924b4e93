import { existsSync } from "node:fs";
import { join } from "node:path";
import { loadModule } from "./load-module.ts";
import { checkOptions, type NeroOptions } from "./options.ts";

const NAMES = ["nero.config.ts", "nero.config.js", "nero.config.mjs"];

export interface ConfigFile {
  options: NeroOptions;
  /** The config file and what it imports. Empty when there is none. */
  files: string[];
}

export function readConfigFile(directory: string): ConfigFile {
  const path = NAMES.map((name) => join(directory, name)).find((candidate) => existsSync(candidate));
  if (!path) return { options: {}, files: [] };
  const { value, files } = loadModule(path, "the config file");
  checkOptions(value);
  return { options: value, files };
}

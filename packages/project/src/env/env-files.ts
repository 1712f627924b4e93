import { statSync } from "node:fs";
import { basename, resolve } from "node:path";
import { splitNames } from "@nero/core";
import { readBytes } from "../files/file-store.ts";
import { toPosix } from "../files/paths.ts";
import type { Project } from "../project.ts";
import { decodeEnv, type ParsedEnv, parseEnv } from "./env-text.ts";
import { readNamedPipe } from "./named-pipe.ts";

/** The folder of a project's `.env` files. `otherwise` is the host's. */
export function envDirOf(
  { directory, options }: Project,
  otherwise: string | false = directory,
): string | false {
  const envDir = options.envDir ?? otherwise;
  return envDir && toPosix(resolve(directory, envDir));
}

/** The `.env` files of a mode or a group of modes, in Vite's order. They need not exist. */
export function envFilesIn(envDir: string | false, mode: string | readonly string[]): string[] {
  const stems = [".env", ...splitNames(mode).map((name) => `.env.${name}`)];
  return envDir ? stems.flatMap((stem) => [`${envDir}/${stem}`, `${envDir}/${stem}.local`]) : [];
}

/** What a project's `.env` files set, as the command line reads them. */
export function readProjectEnv(project: Project): Record<string, string> {
  return parseProjectEnv(project).variables;
}

export function parseProjectEnv(project: Project): ParsedEnv {
  return readEnvFiles(envFilesIn(envDirOf(project), project.settings.mode));
}

/** `isSecondReading`: the host has read them too, so a named pipe may have nothing more to give. */
export function readEnvFiles(files: string[], isSecondReading = false): ParsedEnv {
  const texts = files.flatMap((file) => {
    const stats = statSync(file, { throwIfNoEntry: false });
    if (!stats?.isFile() && !stats?.isFIFO()) return [];
    const name = basename(file);
    return decodeEnv(stats.isFIFO() && isSecondReading ? readNamedPipe(file) : readBytes(file, name), name);
  });
  return parseEnv(texts, process.env);
}

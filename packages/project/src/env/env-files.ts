import { statSync } from "node:fs";
import { basename, resolve } from "node:path";
import {
  cached,
  lookUp,
  type NamedSource,
  type NeroIssue,
  problems,
  type Source,
  splitNames,
} from "@nero/core";
import { readBytes } from "../files/file-store.ts";
import { toPosix } from "../files/paths.ts";
import type { Project } from "../project.ts";
import { expand } from "./expand.ts";
import { decodeEnv, type EnvLine, envIssue, parseEnv } from "./lines.ts";
import { readNamedPipe } from "./named-pipe.ts";

export const ENV_NAME: RegExp = /^\.env(?:\.|$)/;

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

/** The lines of `.env` files, as one source. A later line replaces an earlier one, even with nothing. */
export interface EnvSource extends NamedSource {
  values: Record<string, string>;
  /** The line that counts for each variable. */
  lines: Map<string, EnvLine>;
  /** The variables that each line expands. */
  uses: Map<string, string[]>;
  /** Lines that may not give what they seem to. */
  doubts: NeroIssue[];
}

export function isEnvSource(source: NamedSource): source is EnvSource {
  return "lines" in source;
}

/** A project's `.env` files, as the command line reads them. */
export function readProjectEnv(project: Project, outer: Source = process.env): EnvSource {
  return readEnvFiles(envFilesIn(envDirOf(project), project.settings.mode), { outer });
}

/** `isSecondReading`: the host has read them too, so a named pipe may have nothing more to give. */
export function readEnvFiles(
  files: string[],
  { outer = process.env, isSecondReading }: { outer?: Source; isSecondReading?: boolean } = {},
): EnvSource {
  const lines = files.flatMap((file) => {
    const stats = statSync(file, { throwIfNoEntry: false });
    if (!stats?.isFile() && !stats?.isFIFO()) return [];
    const name = basename(file);
    const bytes = stats.isFIFO() && isSecondReading ? readNamedPipe(file) : readBytes(file, name);
    return parseEnv(decodeEnv(bytes, name), name);
  });
  return envSource(lines, outer);
}

/** A `$NAME` is the value that `outer` has, else that of a line above or below. */
export function envSource(all: EnvLine[], outer: Source): EnvSource {
  const lines = new Map(all.map((line) => [line.name, line]));
  const places: Record<string, string[]> = Object.create(null);
  for (const { name, file, line } of all) places[name] = [`${file}:${line}`, ...(places[name] ?? [])];
  const expanded = new Map<string, string>();
  const uses = new Map<string, string[]>();
  const doubted = new Set<EnvLine>();

  function expansionOf(line: EnvLine): string {
    const known = expanded.get(line.name);
    if (known !== undefined) return known;
    // Lines that use each other in a circle find nothing.
    expanded.set(line.name, "");
    const value = expand(line.value, (name, hasDefault) => {
      const other = lines.get(name);
      const used = lookUp(outer, name) ?? (other && expansionOf(other));
      if (used) cached(uses, line.name, () => []).push(name);
      if (used === undefined && !hasDefault) doubted.add(line);
      return used;
    });
    expanded.set(line.name, value);
    return value;
  }

  const values = Object.fromEntries(Array.from(lines, ([name, line]) => [name, expansionOf(line)]));
  const doubts = Array.from(doubted, (line) => envIssue(problems.emptyExpansion(line.name), line));
  return { name: "the .env files", values, places, lines, uses, doubts };
}

import { statSync } from "node:fs";
import { createRequire } from "node:module";
import { basename, resolve } from "node:path";
import { decodeText, splitNames } from "@nero/core";
import { readText } from "./file-store.ts";
import { readNamedPipe } from "./named-pipe.ts";
import { toPosix } from "./paths.ts";
import type { Project } from "./project.ts";

type Variables = Record<string, string>;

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
export function readProjectEnv(project: Project): Variables {
  return readEnvFiles(envFilesIn(envDirOf(project), project.settings.mode));
}

/** `isSecondReading`: the host has read them too, so a named pipe may have nothing more to give. */
export function readEnvFiles(files: string[], isSecondReading = false): Variables {
  const texts = files.flatMap((file) => {
    const stats = statSync(file, { throwIfNoEntry: false });
    if (stats?.isFIFO() && isSecondReading) return decodeText(readNamedPipe(file), basename(file));
    return stats?.isFile() || stats?.isFIFO() ? readText(file, basename(file)) : [];
  });
  return parseEnvTexts(texts, process.env);
}

/** The variables that the texts set, with their own values even where `outer`, which `$NAME` may expand to, has another. */
export function parseEnvTexts(texts: string[], outer: NodeJS.ProcessEnv): Variables {
  if (!texts.length) return {};
  // Loaded on demand, because many projects have no such file.
  const require = createRequire(import.meta.url);
  const { parse } = require("dotenv") as typeof import("dotenv");
  const parsed: Variables = Object.assign({}, ...texts.map((text) => parse(text)));
  if (!Object.values(parsed).some((value) => value.includes("$"))) return parsed;

  const { expand } = require("dotenv-expand") as typeof import("dotenv-expand");
  const expanded = inOrderOfUse(parsed);
  expand({ parsed: expanded, processEnv: { ...outer } as Variables });
  return Object.fromEntries(
    Object.entries(parsed).map(([name, own]) => [name, outer[name] ? own : (expanded[name] ?? own)]),
  );
}

/** Vite lets a line use a later one, but `dotenv-expand` looks only upwards. */
function inOrderOfUse(parsed: Variables): Variables {
  const pending = new Map(Object.entries(parsed));
  const ordered: Variables = {};
  function place(name: string): void {
    const value = pending.get(name);
    if (value === undefined) return;
    pending.delete(name);
    for (const [, used = ""] of value.matchAll(/\$\{?(\w+)/g)) place(used);
    ordered[name] = value;
  }
  Object.keys(parsed).forEach(place);
  return ordered;
}

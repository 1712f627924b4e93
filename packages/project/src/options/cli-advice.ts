import { existsSync } from "node:fs";
import { basename, resolve } from "node:path";
import { envFilesIn } from "../env/env-files.ts";
import { packageFolder } from "../files/package-file.ts";
import { nameIn, toPosix } from "../files/paths.ts";
import type { Project } from "../project.ts";
import { resolveSettings } from "./settings.ts";

/** The lines that `nero.config.*` lacks for the command line to read variables as a plugin with this `envDir` does. */
export function adviceForCli(project: Project, envDir: string | false): string[] {
  const { configFiles, directory, fileOptions, settings } = project;
  const home = configFiles.length ? directory : packageFolder(directory);
  const add = (line: string, difference: string): string =>
    `Add ${line} to ${basename(configFiles[0] ?? "nero.config.ts")}${home === directory ? "" : ", beside package.json"}. ` +
    `Without it, the nero command ${difference}.`;
  const advice: string[] = [];

  const assumed = resolveSettings(fileOptions, {}, { mode: "" });
  // The option `public` may make up for a prefix, so each side's prefixes are tried on the other's names.
  const agrees = [...settings.prefixes, ...assumed.prefixes].every(
    (prefix) => settings.publicNames.test(`${prefix}_`) === assumed.publicNames.test(`${prefix}_`),
  );
  if (!agrees) {
    const list = settings.prefixes.map((prefix) => JSON.stringify(prefix)).join(", ");
    const value = settings.prefixes.length === 1 ? list : `[${list}]`;
    advice.push(
      add(
        `envPrefix: ${value}`,
        `takes ${assumed.prefixes.join(" and ")} for the prefix of public variables`,
      ),
    );
  }

  const assumedDir = fileOptions.envDir !== false && toPosix(resolve(home, fileOptions.envDir ?? "."));
  const hasFiles = (folder: string | false): boolean =>
    envFilesIn(folder, settings.mode).some((file) => existsSync(file));
  if (envDir !== assumedDir && (hasFiles(envDir) || hasFiles(assumedDir)))
    advice.push(
      add(`envDir: ${JSON.stringify(envDir && (nameIn(home, envDir) || "."))}`, "reads other .env files"),
    );
  return advice;
}

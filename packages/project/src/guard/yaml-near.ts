import { readdirSync } from "node:fs";
import { isAbsolute, posix } from "node:path";
import { foldersUpFrom, tryOr } from "@nero/core";
import { YAML_NAME } from "../options/config-filter.ts";

/** Most of what an app loads. Reading folders for each of these would slow down a monorepo. */
const NEVER_INCLUDED =
  /\.(?:[cm]?[jt]sx?|vue|svelte|astro|s?css|svg|png|jpe?g|webp|woff2?)$|\/node_modules\/|\0/;

/** The YAML files beside and above a file, as far as those folders are hidden or outside the project's `directory`. */
export function yamlNear(file: string, directory: string): string[] {
  const found: string[] = [];
  if (!isAbsolute(file) || NEVER_INCLUDED.test(file)) return found;
  for (const folder of foldersUpFrom(posix.dirname(file))) {
    const route = posix.relative(directory, folder);
    if (!/(?:^|\/)\./.test(route)) break;
    for (const name of tryOr([], () => readdirSync(folder)))
      if (YAML_NAME.test(name)) found.push(posix.join(folder, name));
    const holdsProject = /^[./]+$/.test(route);
    if (holdsProject) break;
  }
  return found;
}

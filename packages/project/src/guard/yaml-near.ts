import { readdirSync } from "node:fs";
import { isAbsolute, posix } from "node:path";
import { YAML_NAME } from "../options/config-filter.ts";

/** Most of what an app loads. Reading folders for each of these would slow down a monorepo. */
const NEVER_INCLUDED =
  /\.(?:[cm]?[jt]sx?|vue|svelte|astro|s?css|svg|png|jpe?g|webp|woff2?)$|\/node_modules\/|\0/;

/** The YAML files beside and above a file, as far as those folders are hidden or outside the project's `directory`. */
export function yamlNear(file: string, directory: string): string[] {
  const found: string[] = [];
  if (!isAbsolute(file) || NEVER_INCLUDED.test(file)) return found;
  for (let folder = posix.dirname(file); ; folder = posix.dirname(folder)) {
    const route = posix.relative(directory, folder);
    if (!/(?:^|\/)\./.test(route)) return found;
    found.push(...yamlIn(folder));
    const holdsProject = /^[./]+$/.test(route);
    if (holdsProject || folder === posix.dirname(folder)) return found;
  }
}

function yamlIn(folder: string): string[] {
  try {
    return readdirSync(folder).flatMap((name) => (YAML_NAME.test(name) ? posix.join(folder, name) : []));
  } catch {
    return [];
  }
}

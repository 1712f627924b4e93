import { loadDependency } from "@nero/core";
import type { NeroOptions } from "./options.ts";

export const YAML_NAME: RegExp = /\.ya?ml$/i;
export const DEFAULT_NAME: RegExp = /^[^\0]*\.nero\.ya?ml$/i;

/** Says whether a file is one of ours. The glob library is loaded only for options that need it. */
export function configFilter(
  { include, exclude }: NeroOptions,
  directory: string,
): (file: string) => boolean {
  if (!include && !exclude) return (file) => DEFAULT_NAME.test(file);
  const { createFilter } = loadDependency<typeof import("@rollup/pluginutils")>("@rollup/pluginutils");
  const isIncluded = createFilter(include ?? DEFAULT_NAME, exclude, { resolve: directory });
  return (file) => YAML_NAME.test(file) && isIncluded(file);
}

import { existsSync, readFileSync, statSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { foldersUpFrom } from "@nero/core";
import { createFilesMatcher, getTsconfig, parseTsconfig, type TsConfigResult } from "get-tsconfig";

/** How TypeScript finds the declaration of a YAML file. */
export interface Lookup {
  allowsArbitraryExtensions: boolean;
  /** Node's ES module rules, under which `app.nero.yml.d.ts` is not found. */
  isNodeResolution: boolean;
}

/** Reads the nearest tsconfig. If that one only lists references, as in `create vite`, those decide. */
export function lookupFor(file: string): Lookup {
  const configs = candidateConfigs(file);
  // Nuxt allows them, in files that a fresh clone lacks. The declaration's name must not change when they appear.
  if (!configs.length && leadsToNuxt(dirname(file)))
    return { allowsArbitraryExtensions: true, isNodeResolution: false };
  const options = configs.map(({ config }) => config.compilerOptions ?? {});
  return {
    allowsArbitraryExtensions: options.some((option) => option.allowArbitraryExtensions),
    isNodeResolution: options.some(({ moduleResolution, module }) =>
      /^node(1[6-9]|2\d|next)/i.test(moduleResolution ?? module ?? ""),
    ),
  };
}

function candidateConfigs(file: string): TsConfigResult[] {
  try {
    const nearest = getTsconfig(dirname(file));
    if (!nearest?.config.references?.length) return nearest ? [nearest] : [];
    const references = nearest.config.references.map((reference): TsConfigResult => {
      const target = resolve(dirname(nearest.path), reference.path);
      const path = statSync(target).isDirectory() ? join(target, "tsconfig.json") : target;
      return { path, config: parseTsconfig(path) };
    });
    const all = [nearest, ...references];
    const owners = all.filter((config) => createFilesMatcher(config)(`${file}.ts`));
    if (owners.length) return owners;
    // No project includes the folder, so it is reached by imports: those of the app, not of its tooling.
    const apps = all.filter(({ path }) => !/tsconfig\.node\.json$/.test(path));
    return apps.length ? apps : all;
  } catch {
    // A broken tsconfig is for `tsc` to report.
    return [];
  }
}

function leadsToNuxt(directory: string): boolean {
  const nearest = foldersUpFrom(directory)
    .map((folder) => join(folder, "tsconfig.json"))
    .find(existsSync);
  return !!nearest && readFileSync(nearest, "utf8").includes(".nuxt/tsconfig");
}

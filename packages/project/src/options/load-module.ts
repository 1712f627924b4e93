import { realpathSync } from "node:fs";
import { createRequire } from "node:module";
import { sep } from "node:path";
import { loadDependency, tryOr } from "@nero/core";
import { textAt } from "../files/disk.ts";
import { literalExport } from "./literal-export.ts";

export interface LoadedModule {
  /** The default export. */
  value: object;
  /** The module and the project files that it imports. */
  files: string[];
}

/** Loads a TypeScript or JavaScript module afresh. One that only holds data is read rather than run. */
export function loadModule(path: string, what: string): LoadedModule {
  // The path may lack its extension. If it leads nowhere, running it says so.
  const value = literalExport(textAt(path) ?? "");
  return value ? { value, files: [realpathSync(path)] } : runModule(path, what);
}

/** It goes through `require`, because Node never forgets what `import` has loaded. */
function runModule(path: string, what: string): LoadedModule {
  const require = createRequire(import.meta.url);
  const { createJiti } = loadDependency<typeof import("jiti")>("jiti");
  // In a fresh SvelteKit or Nuxt project, the tsconfig extends one that is yet to be generated.
  const jiti = tryOr(undefined, () => createJiti(path, { tsconfigPaths: true })) ?? createJiti(path);
  const isLocal = (file: string): boolean => !file.includes(`${sep}node_modules${sep}`);
  const before = new Set(Object.keys(require.cache));
  const added = (): string[] =>
    Object.keys(require.cache).filter((file) => !before.has(file) && isLocal(file));
  try {
    const loaded = jiti(path) as { default?: unknown } | undefined;
    const value = loaded?.default;
    if (typeof value !== "object" || value === null || isNamespace(value)) {
      throw new Error("its default export must be an object");
    }
    return { value, files: [...new Set([jiti.resolve(path), ...added()])] };
  } catch (error) {
    throw new Error(`Nero cannot load ${what} ${path}: ${(error as Error).message}`, { cause: error });
  } finally {
    for (const file of added()) delete require.cache[file];
  }
}

/** Without a default export, the loader offers the module's namespace in its place. */
function isNamespace(value: object): boolean {
  return Object.hasOwn(value, "__esModule");
}

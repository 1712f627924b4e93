import { existsSync, readFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";

interface PackageFile {
  type?: string;
  workspaces?: unknown;
  dependencies?: object;
  devDependencies?: object;
}

/** The nearest folder at or above `start` that has a `package.json`, else `start` itself. */
export function packageFolder(start: string): string {
  for (let folder = start; ; folder = dirname(folder)) {
    if (existsSync(join(folder, "package.json"))) return folder;
    if (folder === dirname(folder)) return start;
  }
}

/** The root of the pnpm, npm, Yarn or Bun workspace that a folder lies in. An installed package is part of none. */
export function workspaceRoot(start: string): string | undefined {
  for (let folder = start; basename(folder) !== "node_modules"; folder = dirname(folder)) {
    if (existsSync(join(folder, "pnpm-workspace.yaml"))) return folder;
    if (existsSync(join(folder, "package.json")) && readPackageFile(folder).workspaces) return folder;
    if (folder === dirname(folder)) break;
  }
  return undefined;
}

/** A folder's `package.json`. One that is missing or broken says nothing. */
export function readPackageFile(folder: string): PackageFile {
  try {
    return { ...JSON.parse(readFileSync(join(folder, "package.json"), "utf8").replace(/^\uFEFF/, "")) };
  } catch {
    return {};
  }
}

export function dependsOn(folder: string, module: string): boolean {
  const { dependencies, devDependencies } = readPackageFile(folder);
  return module in { ...dependencies, ...devDependencies };
}

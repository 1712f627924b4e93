import { existsSync } from "node:fs";
import { basename, join } from "node:path";
import { foldersUpFrom } from "@nero/core";
import { parseJson, textAt } from "./disk.ts";

interface PackageFile {
  type?: string;
  workspaces?: unknown;
  dependencies?: object;
  devDependencies?: object;
}

/** The nearest folder at or above `start` that has a `package.json`, else `start` itself. */
export function packageFolder(start: string): string {
  return foldersUpFrom(start).find((folder) => existsSync(join(folder, "package.json"))) ?? start;
}

/** The root of the pnpm, npm, Yarn or Bun workspace that a folder lies in. An installed package is part of none. */
export function workspaceRoot(start: string): string | undefined {
  for (const folder of foldersUpFrom(start)) {
    if (basename(folder) === "node_modules") break;
    if (existsSync(join(folder, "pnpm-workspace.yaml"))) return folder;
    if (existsSync(join(folder, "package.json")) && readPackageFile(folder).workspaces) return folder;
  }
  return undefined;
}

/** A folder's `package.json`. One that is missing or broken says nothing. */
export function readPackageFile(folder: string): PackageFile {
  return { ...parseJson<PackageFile>(textAt(join(folder, "package.json"))?.replace(/^\uFEFF/, "")) };
}

export function dependsOn(folder: string, module: string): boolean {
  const { dependencies, devDependencies } = readPackageFile(folder);
  return module in { ...dependencies, ...devDependencies };
}

import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";

interface PackageFile {
  type?: string;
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

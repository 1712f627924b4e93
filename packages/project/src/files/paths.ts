import { relative } from "node:path";

export function toPosix(path: string): string {
  return path.replaceAll("\\", "/");
}

/** What messages and generated code call a file. It is relative, so no path of the build machine ships. */
export function nameIn(directory: string, file: string): string {
  return toPosix(relative(directory, file));
}

/** Whether a path is a folder, or lies in it. Both have forward slashes. */
export function isWithin(path: string, folder: string): boolean {
  return `${path}/`.startsWith(`${folder}/`);
}

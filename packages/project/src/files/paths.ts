import { relative } from "node:path";

export function toPosix(path: string): string {
  return path.replaceAll("\\", "/");
}

/** What messages and generated code call a file. It is relative, so no path of the build machine ships. */
export function nameIn(directory: string, file: string): string {
  return toPosix(relative(directory, file));
}

import { glob } from "tinyglobby";

/** The files under a folder that match, without dependencies and hidden folders. Paths are absolute and sorted. */
export async function globFiles(
  directory: string,
  patterns: string[],
  ignore: string[] = [],
): Promise<string[]> {
  const files = await glob(patterns, {
    cwd: directory,
    absolute: true,
    followSymbolicLinks: false,
    ignore: ["**/node_modules/**", ...ignore],
  });
  return files.sort();
}

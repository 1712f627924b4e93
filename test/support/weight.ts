// The files of a folder, and their size. Shared by the tests and the benchmark.
import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";

const BLOCK = 4096;

export function filesIn(folder: string): string[] {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map(({ parentPath, name }) => join(parentPath, name));
}

/** The bytes that a folder's files take, in blocks of 4 KiB. */
export function weightOf(folder: string): number {
  return filesIn(folder).reduce((sum, file) => sum + Math.ceil(statSync(file).size / BLOCK) * BLOCK, 0);
}

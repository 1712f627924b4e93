import { dirname } from "node:path";

/** A folder and each one above it, the nearest first. */
export function foldersUpFrom(start: string): string[] {
  const parent = dirname(start);
  return parent === start ? [start] : [start, ...foldersUpFrom(parent)];
}

import { lstatSync, readlinkSync, realpathSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { isServerFile } from "@nero/core";
import { toPosix } from "./paths.ts";

const MAX_HOPS = 40;

/** A path, and each one that it leads to as a symbolic link. The last is the file itself, or is missing. */
export function linkChain(path: string): string[] {
  const chain = [path];
  try {
    for (let link = path; chain.length < MAX_HOPS && lstatSync(link).isSymbolicLink(); chain.push(link)) {
      link = toPosix(resolve(realpathSync.native(dirname(link)), readlinkSync(link)));
    }
  } catch {
    // Whoever reads the file reports that.
  }
  return chain;
}

/**
 * Hosts replace a link by the file behind it. Where that would lose what the link's name says, that the file is a
 * config or that it is for servers alone, this gives the path to go by instead.
 */
export function pathToKeep(path: string, handles: (file: string) => boolean): string | undefined {
  const chain = linkChain(path);
  const target = chain.at(-1) ?? path;
  const losesName =
    chain.length > 1 && (!handles(target) || (chain.some(isServerFile) && !isServerFile(target)));
  return losesName && handles(path)
    ? toPosix(join(realpathSync.native(dirname(path)), basename(path)))
    : undefined;
}

/** A path as it is, and without any link in it. */
export function withRealPath(path: string): string[] {
  try {
    return [...new Set([path, toPosix(realpathSync.native(path))])];
  } catch {
    return linkChain(path);
  }
}

export function realPathOf(path: string): string {
  return withRealPath(path).at(-1) ?? path;
}

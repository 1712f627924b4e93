// Finds what else in a build has recorded its pages, and would not notice that they have changed.
import { existsSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { siteFiles } from "./site-files.ts";

const SCRIPT_NAME = /\.[cm]?js$/;
const PAGE_SIZE = /\.html?\\?["'`][^}]{0,300}?\bsize\\?["']?:\s*(\d+)/gi;
const REVISION = /\burl["']?:[^{}]{0,300}\brevision["']?:|\brevision["']?:[^{}]{0,300}\burl["']?:/;

/** A server file that holds the size of one of the pages. adapter-node and Nitro keep it in the folder or beside it. */
export function findSizeRecord(directory: string, files: string[], pages: string[]): string | undefined {
  const server = join(directory, "../server");
  const beside = [
    join(directory, "../adapter-node.js"),
    ...(statSync(server, { throwIfNoEntry: false })?.isDirectory() ? siteFiles(server).files : []),
  ].filter((file) => existsSync(file));
  const sizes = new Set(pages.map((page) => statSync(page).size));
  return [...files, ...beside]
    .filter((file) => SCRIPT_NAME.test(file))
    .find((file) =>
      [...readFileSync(file, "latin1").matchAll(PAGE_SIZE)].some(([, size]) => sizes.has(Number(size))),
    );
}

/** The service workers that store pages when they are installed: those with a list of revisions, and plain ones. */
export function findPrecaches(files: string[]): string[] {
  return files.filter((file) => {
    const code = SCRIPT_NAME.test(file) ? readFileSync(file, "latin1") : "";
    const isListed = REVISION.test(code) && /\brevision["']?:\s*["'`][\w-]+["'`]/.test(code);
    return (
      isListed ||
      (/["'`]install["'`]|\boninstall\b/.test(code) &&
        /\bcaches\.open\b/.test(code) &&
        /\.add(All)?\(/.test(code))
    );
  });
}

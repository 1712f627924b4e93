import { existsSync } from "node:fs";
import { normalize } from "node:path";
import { findFiles, isFolder, isWithin, realPathOf } from "@nero/project";

export const PAGE_NAME: RegExp = /\.html?$/i;

export interface SiteFiles {
  /** Each file by the name that it is served under, which may be a link's. */
  files: string[];
  /** Links to pages and folders that lie outside the site, or nowhere. */
  strayLinks: string[];
}

/** The files of a build's folder. A link that leaves it is not followed, since it may lead to a user's source. */
export async function siteFiles(directory: string): Promise<SiteFiles> {
  const inside = realPathOf(directory);
  const strayLinks: string[] = [];
  function link(path: string): "file" | undefined {
    if (existsSync(path) && isWithin(realPathOf(path), inside)) return isFolder(path) ? undefined : "file";
    if (isFolder(path) || PAGE_NAME.test(path)) strayLinks.push(normalize(path));
    return undefined;
  }
  const files = await findFiles(directory, /^/, {
    skips: (name) => name === "node_modules" || name === ".git",
    link,
  });
  return { files: files.map(normalize), strayLinks: strayLinks.sort() };
}

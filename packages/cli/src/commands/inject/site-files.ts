import { readdirSync, realpathSync, statSync } from "node:fs";
import { join, sep } from "node:path";

export const PAGE_NAME: RegExp = /\.html?$/i;

export interface SiteFiles {
  /** Each file by the name that it is served under, which may be a link's. */
  files: string[];
  /** Links to pages and folders that lie outside the site, or nowhere. */
  strayLinks: string[];
}

/** The files of a build's folder. A link that leaves it is not followed, since it may lead to a user's source. */
export function siteFiles(directory: string): SiteFiles {
  const inside = realpathSync(directory) + sep;
  const site: SiteFiles = { files: [], strayLinks: [] };
  function visit(folder: string): void {
    for (const entry of readdirSync(folder, { withFileTypes: true })) {
      const path = join(folder, entry.name);
      if (entry.name === "node_modules" || entry.name === ".git") continue;
      if (entry.isDirectory()) visit(path);
      else if (entry.isFile()) site.files.push(path);
      else if (entry.isSymbolicLink()) follow(path);
    }
  }
  function follow(link: string): void {
    const target = targetOf(link);
    const isFolder = !!target && statSync(target).isDirectory();
    if (target && (target + sep).startsWith(inside)) {
      if (!isFolder) site.files.push(link);
    } else if (isFolder || PAGE_NAME.test(link)) site.strayLinks.push(link);
  }
  visit(directory);
  return { files: site.files.sort(), strayLinks: site.strayLinks.sort() };
}

function targetOf(link: string): string | undefined {
  try {
    return realpathSync(link);
  } catch {
    return undefined;
  }
}

// Finds a server that has recorded the pages of a build, and would not notice that they have changed.
import { existsSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { findFiles } from "@nero/project";
import { UsageError } from "../../outcome.ts";

export const SCRIPT_NAME: RegExp = /\.[cm]?js$/;
const PAGE_SIZE = /\.html?\\?["'`][^}]{0,300}?\bsize\\?["']?:\s*(\d+)/gi;

/** Throws if a server file holds the size of one of the pages. adapter-node and Nitro keep it in the folder or beside it. */
export async function refuseRecordedSizes(
  directory: string,
  files: string[],
  pages: string[],
): Promise<void> {
  const server = join(directory, "../server");
  const beside = [join(directory, "../adapter-node.js"), ...(await findFiles(server, SCRIPT_NAME))].filter(
    (file) => existsSync(file),
  );
  const sizes = new Set(pages.map((page) => statSync(page).size));
  const record = [...files, ...beside]
    .filter((file) => SCRIPT_NAME.test(file))
    .find((file) =>
      [...readFileSync(file, "latin1").matchAll(PAGE_SIZE)].some(([, size]) => sizes.has(Number(size))),
    );
  if (record) {
    throw new UsageError(
      `${record} has recorded the size of each page, and that server would cut a longer one short. Nothing was written. ` +
        "Let the server render these pages with publicEnvScript(), or build for a static host.",
    );
  }
}

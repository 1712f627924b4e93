import { readdir, realpath, stat } from "node:fs/promises";
import { addNew } from "../add-new.ts";

interface Reach {
  /** Hidden folders too. */
  hidden?: boolean;
  /** Dependencies and links to folders too. */
  everything?: boolean;
}

/**
 * The files under a folder whose name matches, without dependencies, hidden folders and links to folders.
 * A glob library takes longer to load and set up than a small build takes to run.
 */
export async function findFiles(
  directory: string,
  name: RegExp,
  { everything, hidden = everything }: Reach = {},
): Promise<string[]> {
  const linked = new Set<string>();

  async function inFolder(folder: string): Promise<string[]> {
    const entries = await readdir(folder, { withFileTypes: true }).catch(() => []);
    const found = entries.flatMap((entry): Promise<string[]> | string | [] => {
      const path = `${folder}/${entry.name}`;
      if (everything && entry.isSymbolicLink()) return behindLink(path).catch(() => []);
      if (!entry.isDirectory()) return name.test(entry.name) ? path : [];
      const isSkipped = entry.name === "node_modules" ? !everything : entry.name.startsWith(".") && !hidden;
      return isSkipped ? [] : inFolder(path);
    });
    return (await Promise.all(found)).flat();
  }

  async function behindLink(path: string): Promise<string[]> {
    if (!(await stat(path)).isDirectory()) return [path];
    const target = await realpath(path);
    const isAbove = `${await realpath(directory)}/`.startsWith(`${target}/`);
    return !isAbove && addNew(linked, target) ? inFolder(path) : [];
  }

  return (await inFolder(directory)).sort();
}

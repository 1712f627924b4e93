import { readdir } from "node:fs/promises";

/**
 * The files under a folder whose name matches, without dependencies, hidden folders and links to folders.
 * A glob library takes longer to load and set up than a small build takes to run.
 */
export async function findFiles(directory: string, name: RegExp): Promise<string[]> {
  const entries = await readdir(directory, { withFileTypes: true }).catch(() => []);
  const found = entries.flatMap((entry): Promise<string[]> | string | [] => {
    if (!entry.isDirectory()) return name.test(entry.name) ? `${directory}/${entry.name}` : [];
    return /^\.|^node_modules$/.test(entry.name) ? [] : findFiles(`${directory}/${entry.name}`, name);
  });
  return (await Promise.all(found)).flat().sort();
}

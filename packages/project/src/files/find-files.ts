import { readdir } from "node:fs/promises";

interface Reach {
  /**
   * Says which folders to leave out, by their name.
   * @default hidden folders and `node_modules`
   */
  skips?(name: string): boolean;
  /**
   * Says what a symbolic link counts as.
   * @default a file
   */
  link?(path: string): "file" | "folder" | undefined;
}

/** The files under a folder whose name matches, sorted. A glob library takes longer to load than a small build takes. */
export async function findFiles(directory: string, name: RegExp, reach: Reach = {}): Promise<string[]> {
  const { skips = (folder) => folder === "node_modules" || folder.startsWith("."), link = () => "file" } =
    reach;

  async function inFolder(folder: string): Promise<string[]> {
    const entries = await readdir(folder, { withFileTypes: true }).catch(() => []);
    const found = entries.flatMap((entry): Promise<string[]> | string | [] => {
      const path = `${folder}/${entry.name}`;
      const kind = entry.isSymbolicLink() ? link(path) : entry.isDirectory() ? "folder" : "file";
      if (kind === "folder") return skips(entry.name) ? [] : inFolder(path);
      return kind && name.test(entry.name) ? path : [];
    });
    return (await Promise.all(found)).flat();
  }

  return (await inFolder(directory)).sort();
}

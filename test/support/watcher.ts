import { readdirSync } from "node:fs";
import { join } from "node:path";

/** The server writes these as it starts, and the watcher's first scan may pass them by. */
const DECLARATION = /\.ya?ml(\.d)?\.ts(\.map)?$/;

/**
 * Whether Vite's watcher listens to a folder and all that is in it. It misses what changes before then. Its "ready"
 * event can come too early, because it counts each missing `.env` file as two finished paths.
 */
export function isWatching(watcher, folder) {
  return (
    watcher._closers.has(folder) &&
    readdirSync(folder, { withFileTypes: true }).every((entry) => {
      const path = join(folder, entry.name);
      if (watcher._isIgnored(path) || DECLARATION.test(path)) return true;
      return entry.isDirectory() ? isWatching(watcher, path) : !entry.isFile() || watcher._closers.has(path);
    })
  );
}

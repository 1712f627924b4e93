import { existsSync, type FSWatcher, statSync, watch } from "node:fs";
import { posix } from "node:path";
import { ENV_NAME, foldersUpFrom, isWithin, tryOr, YAML_NAME } from "@nero/project";

/** Files that count although nothing has read them, because they may be new. */
const MAY_BE_NEW = new RegExp(`${ENV_NAME.source}|^nero\\.config\\.|${YAML_NAME.source}`, "i");

/** Hears of changes on disk. Few editors offer to do that for a server, so it does not ask them. */
export class Watcher {
  readonly #onChange: () => void;
  #files: string[] = [];
  #watchers = new Map<string, FSWatcher | undefined>();

  constructor(onChange: () => void) {
    this.#onChange = onChange;
  }

  /** From now on, these files and their folders. They need not exist. */
  follow(files: Iterable<string>): void {
    const old = this.#watchers;
    this.#files = [...files];
    this.#watchers = new Map();
    const nearest = this.#files.flatMap((file) => foldersUpFrom(posix.dirname(file)).find(existsSync) ?? []);
    for (const folder of new Set(nearest)) {
      // A folder that was removed and made again needs a new watcher.
      const key = `${statSync(folder, { throwIfNoEntry: false })?.birthtimeMs} ${folder}`;
      this.#watchers.set(key, old.get(key) ?? this.#watch(folder));
      old.delete(key);
    }
    for (const watcher of old.values()) watcher?.close();
  }

  #watch(folder: string): FSWatcher | undefined {
    const hear = (_event: string, name: string | null): void => {
      const path = `${folder}/${name}`;
      // It may be a folder on the way to a file, or a module that was named without its extension.
      const isKnown = (file: string): boolean => isWithin(file, path) || path.startsWith(`${file}.`);
      if (!name || MAY_BE_NEW.test(name) || this.#files.some(isKnown)) this.#onChange();
    };
    // Where the system has no watcher to give, a change shows after the next save.
    return tryOr(undefined, () => watch(folder, hear).on("error", this.#onChange));
  }
}

import { posix } from "node:path";
import { isWithin, type Project, projectFolder, type Root, withRealPath } from "@nero/project";
import { coveredAmong } from "../../../workspace/configs.ts";
import { type ImportedRoots, importedRoots } from "../../../workspace/imported-roots.ts";

/** One way in which `nero check` reads a config. */
export interface Reading {
  entry: string;
  root: Root | undefined;
  /** The config and all that it includes, in any section, each with and without links. */
  files: string[];
}

/** The configs of a project, and how they are read. */
export class Readings {
  readonly configs: string[];
  readonly #imports: ImportedRoots;
  readonly #hasRootFlag: boolean;
  #last: { clues: string; readings: Reading[] } | undefined;

  /** `--root` wins over the roots that source code imports. */
  static async search(project: Project, hasRootFlag: boolean): Promise<Readings> {
    const [configs, imports] = await Promise.all([project.findConfigs(), importedRoots(project)]);
    return new Readings(
      configs.filter((file) => isOwnConfig(project, file)),
      imports,
      hasRootFlag,
    );
  }

  constructor(configs: string[], imports: ImportedRoots, hasRootFlag: boolean) {
    this.configs = configs;
    this.#imports = imports;
    this.#hasRootFlag = hasRootFlag;
  }

  /** Finding them reads every config, so that is done again only if other files are open, or include others. */
  in(project: Project, texts: ReadonlyMap<string, string>): Reading[] {
    const clues = JSON.stringify(
      Array.from(texts, ([path, text]) => [
        path,
        ...(text.includes("!include") ? project.includedBy([path]) : []),
      ]),
    );
    if (this.#last?.clues !== clues) this.#last = { clues, readings: this.#find(project, [...texts.keys()]) };
    return this.#last.readings;
  }

  /** An open config counts before it is on disk. */
  #find(project: Project, open: string[]): Reading[] {
    const configs = [...new Set([...this.configs, ...open.filter((path) => isOwnConfig(project, path))])];
    const covered = coveredAmong(project, configs);
    return configs
      .filter((file) => !covered.has(file) || this.#imports.isImported(file))
      .flatMap((entry) => {
        const files = [entry, ...project.includedBy([entry])].flatMap(withRealPath);
        return (this.#hasRootFlag ? [undefined] : this.#imports.of(entry)).map((root) => ({
          entry,
          root,
          files,
        }));
      });
  }
}

/** A project may have others in its folder, whose options are not its own. */
function isOwnConfig({ directory, handles }: Project, path: string): boolean {
  return (
    handles(path) &&
    isWithin(path, directory) &&
    projectFolder(posix.dirname(path)).length <= directory.length
  );
}

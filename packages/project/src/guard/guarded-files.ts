import type { Compiled } from "@nero/core";
import { withoutQuery } from "../files/config-id.ts";
import { withRealPath } from "../files/links.ts";
import { yamlNear } from "./yaml-near.ts";

/** What is asked of the project. */
interface Project {
  readonly directory: string;
  readonly history: {
    files: ReadonlySet<string>;
    last(file: string, way: { target: "client" }): Compiled | undefined;
  };
  handles(file: string): boolean;
  findConfigs(): Promise<string[]>;
  includedBy(configs: string[]): Set<string>;
}

/** The files whose text must not reach a browser: configs, what they include, and what links to either lead to. */
export class GuardedFiles {
  readonly #project: Project;
  readonly #configs = new Set<string>();
  readonly #mentioned = new Set<string>();
  #search: Promise<void> | undefined;
  #files: Set<string> | undefined;

  constructor(project: Project) {
    this.#project = project;
  }

  /** Looks through the project's folder, once. Configs elsewhere are known when they are imported or mentioned. */
  search(): Promise<void> {
    this.#search ??= this.#project.findConfigs().then((files) => {
      for (const file of files) this.noteChange(file);
    });
    return this.#search;
  }

  searchAgain(): Promise<void> {
    this.#search = undefined;
    return this.search();
  }

  /** Hears of a file that has changed, or that was not known to exist. */
  noteChange(file: string): void {
    const isConfig = this.#project.handles(file);
    if (isConfig) this.#configs.add(file);
    if (isConfig || this.#files?.has(file)) this.#files = undefined;
  }

  /** Hears that client code names a file as an asset. */
  noteMention(file: string): void {
    for (const path of withRealPath(file)) this.#mentioned.add(path);
    this.noteChange(file);
    this.lookAround(file);
  }

  /** Looks for the config that may include a file which lies where `search` does not look. */
  lookAround(file: string): void {
    for (const near of yamlNear(file, this.#project.directory))
      if (this.#project.handles(near) && !this.#configs.has(near)) this.noteChange(near);
  }

  has(file: string): boolean {
    this.lookAround(file);
    return this.files.has(file);
  }

  get configs(): string[] {
    return [...new Set([...this.#configs, ...this.#project.history.files])];
  }

  get files(): ReadonlySet<string> {
    for (const file of this.#project.history.files) if (!this.#configs.has(file)) this.noteChange(file);
    this.#files ??= new Set(
      [...this.configs, ...this.#project.includedBy(this.configs)].flatMap(withRealPath),
    );
    return this.#files;
  }

  /** The files that a client's output is searched for: those that it names, or whose text tells more than it holds. */
  get worthSearching(): string[] {
    return [...this.files].filter(
      (file) =>
        this.#mentioned.has(file) || !showsAll(this.#project.history.last(file, { target: "client" })),
    );
  }

  /** The guarded file that a module id stands for, whatever another plugin has put around its path. */
  behind(id: string): string | undefined {
    this.lookAround(withoutQuery(id));
    for (const file of this.files) {
      const start = id.indexOf(file);
      if (start >= 0 && !/[\w.-]/.test(id[start - 1] ?? "") && !/[\w./-]/.test(id[start + file.length] ?? ""))
        return file;
    }
    return undefined;
  }
}

/** Whether a client's module has all that its file says: there is no other section, comment, tag or merge. */
function showsAll(module: Compiled | undefined): boolean {
  return !!module && !module.section && !/[#!]|<</.test(module.source.text);
}

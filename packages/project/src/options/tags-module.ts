import { resolve } from "node:path";
import { type CompileOptions, type Tags, tagTable } from "@nero/core";
import { toPosix } from "../files/paths.ts";
import { loadModule } from "./load-module.ts";

interface Loaded {
  entries: Tags;
  table: CompileOptions["tags"];
  path?: string;
}

/** The `tags` option, loaded when it is first needed, and again after one of its files has changed. */
export class TagsModule {
  /** The module and what it imports. They stay known while it fails to load, so that a fix is noticed. */
  files: string[];
  readonly #option: Tags | string;
  readonly #isImported: boolean;
  #loaded: Loaded | undefined;

  /** `isImported`: emitted code imports the tags, rather than this process calling them. */
  constructor(option: Tags | string | undefined, directory: string, isImported: boolean) {
    this.#option = typeof option === "string" ? toPosix(resolve(directory, option)) : (option ?? {});
    this.#isImported = isImported;
    this.files = typeof this.#option === "string" ? [this.#option] : [];
  }

  /** The built-in tags with the project's own on top. */
  get table(): CompileOptions["tags"] {
    return this.#load().table;
  }

  /** The project's own tags, as it wrote them. */
  get entries(): Tags {
    return this.#load().entries;
  }

  /** `undefined` if the tags are inline. */
  get path(): string | undefined {
    return this.#load().path;
  }

  /** Notes that a file changed, and says whether the tags depend on it. */
  invalidate(file: string): boolean {
    const isOurs = this.files.includes(file);
    if (isOurs) this.#loaded = undefined;
    return isOurs;
  }

  #load(): Loaded {
    if (this.#loaded) return this.#loaded;
    let entries = this.#option;
    if (typeof entries === "string") {
      const { value, files } = loadModule(entries, "the tags module");
      this.files = files.map(toPosix);
      entries = value as Tags;
    }
    const [path] = this.files;
    this.#loaded = { entries, table: tagTable({ entries, module: path }, this.#isImported), path };
    return this.#loaded;
  }
}

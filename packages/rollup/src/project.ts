import { relative, resolve } from "node:path";
import {
  type CompileOptions,
  checkOptions,
  compile,
  type HostDefaults,
  type LoadedTags,
  loadTags,
  mergeOptions,
  type NeroOptions,
  optionsFor,
  outline,
  type ParsedFile,
  type Program,
  parseSource,
  readConfigFile,
  readText,
  resolveSettings,
  type Settings,
  SourceFile,
  tagTable,
  type Value,
} from "@nero/core";
import { configFilter, YAML_NAME } from "./config-filter.ts";
import { findFiles } from "./find-files.ts";
import { toPosix } from "./ids.ts";

interface ProjectHost extends HostDefaults {
  /** Whether the tags are imported by emitted code, rather than called in this process. */
  emitsCode: boolean;
}

/** The configs of one folder, with their options, their tags and one parse of each content. */
export class Project {
  readonly directory: string;
  readonly options: NeroOptions;
  readonly settings: Settings;
  /** `nero.config.*` and what it imports. */
  readonly configFiles: string[];
  readonly handles: (file: string) => boolean;
  readonly #emitsCode: boolean;
  readonly #parses: Map<string, { text: string; parsed?: ParsedFile; error?: unknown }>;
  #tags: (LoadedTags & { table: CompileOptions["tags"] }) | undefined;
  #tagFiles: string[] = [];

  /** `previous` hands on its parses: Vite resolves its config anew for each environment of a build. */
  constructor(directory: string, inline: NeroOptions, host: ProjectHost, previous?: Project) {
    checkOptions(inline);
    const config = readConfigFile(directory);
    this.directory = toPosix(directory);
    this.options = mergeOptions(config.options, inline);
    this.configFiles = config.files.map(toPosix);
    this.settings = resolveSettings(this.options, process.env, host);
    const isAlike =
      previous?.directory === this.directory && previous.options.yamlVersion === this.options.yamlVersion;
    this.#parses = isAlike ? previous.#parses : new Map();
    this.#emitsCode = host.emitsCode;
    this.handles = configFilter(this.options, directory);
  }

  async findConfigs(): Promise<string[]> {
    return (await findFiles(this.directory, YAML_NAME)).filter((file) => this.handles(file));
  }

  /** What messages and generated code call a file. It is relative, so no path of the build machine ships. */
  nameOf(file: string): string {
    return toPosix(relative(this.directory, file));
  }

  read(file: string): string {
    return readText(file, this.nameOf(file));
  }

  compile(
    file: string,
    text: string,
    options: Pick<CompileOptions, "target" | "root" | "refuseSecrets">,
  ): Program {
    const defaults = this.#optionsFor(file);
    return compile(this.#parse(file, text), { ...defaults, ...options, root: options.root ?? defaults.root });
  }

  outline(file: string, text: string, { strict = false }: { strict?: boolean } = {}): Value[] {
    return outline(this.#parse(file, text), this.#optionsFor(file), strict);
  }

  /** The configs that have been read so far, inside the project's folder or not. */
  get compiledFiles(): string[] {
    return [...this.#parses.keys()];
  }

  get hasCompiled(): boolean {
    return this.#parses.size > 0;
  }

  get tagsModule(): string | undefined {
    const { module } = this.#loadTags();
    return module && toPosix(module);
  }

  /** The files of the tags module. They stay known while it fails to load, so that a fix is noticed. */
  get tagFiles(): string[] {
    const { tags } = this.options;
    return this.#tagFiles.length || typeof tags !== "string"
      ? this.#tagFiles
      : [toPosix(resolve(this.directory, tags))];
  }

  /** Notes that a file changed, and says whether the tags depend on it. */
  invalidate(file: string): boolean {
    const isTagFile = this.tagFiles.includes(toPosix(file));
    if (isTagFile) this.#tags = undefined;
    return isTagFile;
  }

  forget(file: string): void {
    this.#parses.delete(file);
  }

  #loadTags(): LoadedTags & { table: CompileOptions["tags"] } {
    if (!this.#tags) {
      const loaded = loadTags(this.options.tags, this.directory);
      this.#tagFiles = loaded.files.map(toPosix);
      this.#tags = { ...loaded, table: tagTable(loaded, this.#emitsCode) };
    }
    return this.#tags;
  }

  #optionsFor(file: string): Omit<CompileOptions, "target"> {
    return { ...optionsFor(this.settings, file), tags: this.#loadTags().table };
  }

  #parse(file: string, text: string): ParsedFile {
    let entry = this.#parses.get(file);
    if (entry?.text !== text) {
      entry = { text };
      this.#parses.set(file, entry);
      try {
        entry.parsed = parseSource(new SourceFile(this.nameOf(file), text), this.options.yamlVersion);
      } catch (error) {
        entry.error = error;
      }
    }
    if (!entry.parsed) throw entry.error;
    return entry.parsed;
  }
}

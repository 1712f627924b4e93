import {
  type Compiled,
  type CompileOptions,
  compile,
  type Draft,
  draftOf,
  includesIn,
  type Outline,
  outline,
  reachable,
  type Source,
  type SourceFile,
  STRUCTURAL_TAGS,
  type Survey,
  survey,
  tryOr,
} from "@nero/core";
import { FileStore, type Parses } from "./files/file-store.ts";
import { findFiles } from "./files/find-files.ts";
import { withRealPath } from "./files/links.ts";
import { packageFolder } from "./files/package-file.ts";
import { nameIn, toPosix } from "./files/paths.ts";
import { GuardedFiles } from "./guard/guarded-files.ts";
import { History } from "./history.ts";
import { readConfigFile, rebaseOptions } from "./options/config-file.ts";
import { configFilter, YAML_NAME } from "./options/config-filter.ts";
import { checkOptions, mergeOptions, type NeroOptions, type Root } from "./options/options.ts";
import { type HostDefaults, resolveSettings, type Settings } from "./options/settings.ts";
import { TagsModule } from "./options/tags-module.ts";

/** What the entry that opens a project decides for it. */
export interface ProjectHost extends HostDefaults {
  /** Whether the tags are imported by emitted code, rather than called in this process. */
  emitsCode?: boolean;
  /**
   * Where `NERO_MODE` is looked for.
   * @default process.env
   */
  env?: Source;
  parses?: Parses;
}

/** How one import of a config is compiled. */
export interface CompileRequest
  extends Pick<CompileOptions, "target" | "refusesSecrets" | "toleratesWarnings"> {
  root?: Root;
  /** May throw to keep a file from being read. */
  beforeRead?(path: string): void;
}

/** Opens the project that a folder is part of, with `inline` laid over the options of its `nero.config.*`. */
export function openProject(start: string, inline: NeroOptions, host: ProjectHost): Project {
  checkOptions(inline);
  if (inline.workspace)
    throw new TypeError('Nero: the option "workspace" belongs in the nero.config.ts of the root.');
  const { directory, options, files } = readConfigFile(start);
  const merged = mergeOptions(options, rebaseOptions(inline, start, directory));
  return new Project(directory, merged, host, files.map(toPosix), options);
}

/**
 * Opens the project of the files in a folder, whatever the working directory is: that of the nearest
 * `nero.config.*`, else the package that holds them.
 */
export function projectOf(folder: string, inline: NeroOptions, host: ProjectHost): Project {
  const project = openProject(folder, inline, host);
  return project.configFiles.length ? project : openProject(packageFolder(folder), inline, host);
}

/** The configs of one folder, with their options and their tags. Paths are absolute, with forward slashes. */
export class Project {
  readonly directory: string;
  readonly options: NeroOptions;
  readonly settings: Settings;
  /** `nero.config.*` and what it imports. */
  readonly configFiles: string[];
  /** The options of `nero.config.*` alone, which are all that the command line sees. */
  readonly fileOptions: NeroOptions;
  readonly files: FileStore;
  readonly tags: TagsModule;
  readonly handles: (file: string) => boolean;
  readonly history: History = new History();
  readonly guarded: GuardedFiles = new GuardedFiles(this);

  constructor(
    directory: string,
    options: NeroOptions,
    host: ProjectHost,
    configFiles: string[] = [],
    fileOptions: NeroOptions = {},
  ) {
    this.directory = toPosix(directory);
    this.options = options;
    this.settings = resolveSettings(options, host.env ?? process.env, host);
    this.configFiles = configFiles;
    this.fileOptions = fileOptions;
    this.files = new FileStore(directory, host.parses);
    this.tags = new TagsModule(options.tags, directory, !!host.emitsCode);
    this.handles = configFilter(options, directory);
  }

  /** Every tag that a config may use, without the `!`. */
  get tagNames(): string[] {
    return [...new Set([...this.tags.table.keys(), ...STRUCTURAL_TAGS])];
  }

  async findConfigs(): Promise<string[]> {
    return (await findFiles(this.directory, YAML_NAME)).filter((file) => this.handles(file));
  }

  nameOf(file: string): string {
    return nameIn(this.directory, file);
  }

  compile(file: string, { beforeRead, root, ...how }: CompileRequest): Compiled {
    return this.history.record(file, { ...how, root }, () =>
      compile(file, { ...this.#optionsFor(file, root, beforeRead), ...how }),
    );
  }

  /** The server's config as far as it is known without custom tags. It does not count as an import. */
  dryRun(file: string, root: Root | undefined): Compiled {
    return compile(file, { ...this.#optionsFor(file, root), target: "server", isDry: true, strict: false });
  }

  outline(file: string): Outline {
    return outline(file, this.#optionsFor(file));
  }

  draft(file: string): Draft {
    return draftOf(this.files.read(file), { files: this.files, yamlVersion: this.options.yamlVersion });
  }

  /** Like `outline`, for a file that may be half typed. */
  survey(file: string, root: Root | undefined): Survey[] {
    return survey(file, this.#optionsFor(file, root));
  }

  configsThatRead(file: string): string[] {
    return [...new Set([...(this.handles(file) ? [file] : []), ...this.history.readersOf(file)])];
  }

  /** The files that these configs include, however indirectly. */
  includedBy(configs: string[]): Set<string> {
    const next = (file: string): string[] => this.#includesIn(file);
    return new Set(reachable(configs.flatMap(next), next));
  }

  #includesIn(file: string): string[] {
    const paths = tryOr([], () =>
      includesIn(file, { files: this.files, yamlVersion: this.options.yamlVersion }),
    );
    // A custom tag may have taken that name.
    return paths.length && tryOr(false, () => this.tags.table.has("include")) ? [] : paths;
  }

  /** Hears that a file was written, created or removed. */
  noteChange(file: string): void {
    this.history.outdate(this.tags.invalidate(file) ? this.history.files : this.configsThatRead(file));
    this.guarded.noteChange(file);
  }

  /** `imported` is the root of the import, which wins over the option. */
  #optionsFor(
    file: string,
    imported?: Root,
    beforeRead?: (path: string) => void,
  ): Omit<CompileOptions, "target"> {
    const inputs = this.history.inputsOf(file);
    const read = (path: string): SourceFile => {
      const paths = withRealPath(path);
      for (const input of paths) inputs.add(input);
      for (const input of paths) beforeRead?.(input);
      return this.files.read(path);
    };
    const { root, yamlVersion, strict, secretFiles, maskLogs } = this.options;
    const chosen = typeof root === "function" ? root(file) : root;
    return {
      ...this.settings,
      yamlVersion,
      strict,
      secretFiles,
      maskLogs,
      root: imported ?? chosen,
      files: { read, parseOnce: (...args) => this.files.parseOnce(...args) },
      tags: this.tags.table,
    };
  }
}

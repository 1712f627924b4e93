import { posix } from "node:path";
import {
  type Names,
  type NeroIssue,
  Project,
  type ProjectHost,
  projectFolder,
  type Root,
  type Survey,
  withRealPath,
} from "@nero/project";
import { coveredAmong, workspaceNotesOn } from "../../../workspace/configs.ts";
import type { ImportedRoots } from "../../../workspace/imported-roots.ts";
import { withoutExit } from "../process.ts";
import { EnvFiles } from "./env-files.ts";

/** One way in which `nero check` reads a config. */
export interface Reading {
  entry: string;
  root: Root | undefined;
}

/** What takes a search of the project's folder. */
interface Listing {
  configs: string[];
  imports: ImportedRoots;
  /** `--root` wins over the roots that are imported. */
  hasRootFlag: boolean;
}

/** A project in which the editor's texts stand for the files on disk. */
export class EditedProject {
  readonly env: EnvFiles;
  readonly #base: Project;
  readonly #host: ProjectHost;
  readonly #listing: Listing;
  readonly #texts: Map<string, string>;
  readonly #byMode = new Map<string, Project>();
  readonly #workspaceNotes = new Map<string, NeroIssue[]>();

  constructor(base: Project, host: ProjectHost, listing: Listing, texts: Map<string, string>) {
    this.env = new EnvFiles(base, texts);
    this.#base = base;
    this.#host = host;
    this.#listing = listing;
    this.#texts = texts;
  }

  /** In the mode that `nero check` would take. */
  get project(): Project {
    return this.inMode(this.#base.settings.mode);
  }

  /** As with `--mode`, which also chooses the `.env` files, the key alias and the sections of included files. */
  inMode(mode: Names): Project {
    const project = this.#byMode.get(`${mode}`) ?? this.#open(mode);
    for (const [path, text] of this.#texts)
      for (const name of withRealPath(path)) project.files.supply(name, text);
    return project;
  }

  /** Works in the project's folder as its commands would, because tags and `NAME_FILE` paths may count from there. */
  run<Result>(work: () => Result): Result {
    const before = process.cwd();
    process.chdir(this.#base.directory);
    try {
      return withoutExit(work);
    } finally {
      process.chdir(before);
    }
  }

  /** Works as if an open file had another text. */
  supposing<Result>(path: string, text: string, work: () => Result): Result {
    const real = this.#texts.get(path) ?? "";
    this.#texts.set(path, text);
    try {
      return work();
    } finally {
      this.#texts.set(path, real);
    }
  }

  /** All that `nero check` would judge, with the open configs that are not on disk yet. */
  get readings(): Reading[] {
    const { project } = this;
    const { configs, imports } = this.#listing;
    const open = [...this.#texts.keys()].filter((path) => project.handles(path) && isOwnFile(project, path));
    const files = [...new Set([...configs, ...open])];
    const covered = coveredAmong(project, files);
    return files
      .filter((file) => !covered.has(file) || imports.isImported(file))
      .flatMap((entry) =>
        (this.#listing.hasRootFlag ? [undefined] : imports.of(entry)).map((root) => ({ entry, root })),
      );
  }

  /** Those in which a file has a part. */
  readingsOf(path: string): Reading[] {
    const names = withRealPath(path);
    return this.readings.filter(({ entry }) => this.filesOf(entry).some((file) => names.includes(file)));
  }

  filesOf(entry: string): string[] {
    return [...new Set([entry, ...this.project.includedBy([entry])])];
  }

  /** A config that is beyond a limit has no sections to show. */
  survey({ entry, root }: Reading): Survey[] {
    try {
      return this.project.survey(entry, root);
    } catch {
      return [];
    }
  }

  /** A project gives them only once. */
  workspaceNotesOn(entry: string): NeroIssue[] {
    const { project } = this;
    const notes =
      this.#workspaceNotes.get(entry) ?? workspaceNotesOn(project, [entry], this.env.sourcesOf(project));
    this.#workspaceNotes.set(entry, notes);
    return notes;
  }

  #open(mode: Names): Project {
    const { directory, options, configFiles, fileOptions } = this.#base;
    const project = new Project(directory, { ...options, mode }, this.#host, configFiles, fileOptions);
    for (const config of this.#listing.configs) project.guarded.noteChange(config);
    this.#byMode.set(`${mode}`, project);
    return project;
  }
}

/** A project may have others in its folder, whose options are not its own. */
export function isOwnFile({ directory }: Project, path: string): boolean {
  return path.startsWith(`${directory}/`) && projectFolder(posix.dirname(path)).length <= directory.length;
}

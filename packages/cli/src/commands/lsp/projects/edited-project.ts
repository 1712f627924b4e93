import {
  cached,
  type Names,
  type NeroIssue,
  Project,
  type ProjectHost,
  realPathOf,
  type Survey,
  tryOr,
  withRealPath,
} from "@nero/project";
import { workspaceNotesOn } from "../../../workspace/configs.ts";
import { type Surroundings, within } from "../process.ts";
import { EnvFiles } from "./env-files.ts";
import type { Reading, Readings } from "./readings.ts";

export type Host = ProjectHost & Pick<Surroundings, "env">;

/** A project in which the editor's texts stand for the files on disk. */
export class EditedProject {
  readonly env: EnvFiles;
  readonly #base: Project;
  readonly #host: Host;
  readonly #readings: Readings;
  readonly #texts: Map<string, string>;
  readonly #byMode = new Map<string, Project>();
  readonly #workspaceNotes = new Map<string, NeroIssue[]>();

  constructor(base: Project, host: Host, readings: Readings, texts: Map<string, string>) {
    this.env = new EnvFiles(base, texts);
    this.#base = base;
    this.#host = host;
    this.#readings = readings;
    this.#texts = texts;
  }

  /** In the mode that `nero check` would take. */
  get project(): Project {
    return this.inMode(this.#base.settings.mode);
  }

  /** As with `--mode`, which also chooses the `.env` files, the key alias and the sections of included files. */
  inMode(mode: Names): Project {
    const project = cached(this.#byMode, `${mode}`, () => this.#open(mode));
    for (const [path, text] of this.#texts)
      for (const name of withRealPath(path)) project.files.supply(name, text);
    return project;
  }

  /** Whatever may call the project's options or tags has to run in here. */
  run<Result>(work: () => Result): Result {
    return within({ folder: this.#base.directory, env: this.#host.env }, work);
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

  /** All that `nero check` would judge. */
  get readings(): Reading[] {
    return this.#readings.in(this.project, this.#texts);
  }

  /** Those in which a file has a part. */
  readingsOf(path: string): Reading[] {
    const realPath = realPathOf(path);
    return this.readings.filter(({ files }) => files.includes(realPath));
  }

  /** A config that is beyond a limit has no sections to show. */
  survey({ entry, root }: Reading): Survey[] {
    return tryOr([], () => this.project.survey(entry, root));
  }

  /** A project gives them only once. */
  workspaceNotesOn(entry: string): NeroIssue[] {
    const { project } = this;
    return cached(this.#workspaceNotes, entry, () =>
      workspaceNotesOn(project, [entry], this.env.sourcesOf(project)),
    );
  }

  #open(mode: Names): Project {
    const { directory, options, configFiles, fileOptions } = this.#base;
    const project = new Project(directory, { ...options, mode }, this.#host, configFiles, fileOptions);
    for (const config of this.#readings.configs) project.guarded.noteChange(config);
    return project;
  }
}

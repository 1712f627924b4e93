import { posix } from "node:path";
import { cached, type NeroOptions, nodeMode, type Parses, packageFolder, projectOf } from "@nero/project";
import type { Documents } from "../documents.ts";
import { within } from "../process.ts";
import { EditedProject } from "./edited-project.ts";
import { Readings } from "./readings.ts";

/** The projects of the open files. One workspace may hold any number. */
export class Projects {
  readonly #documents: Documents;
  readonly #flags: NeroOptions;
  readonly #parses: Parses = new Map();
  readonly #byFolder = new Map<string, Promise<EditedProject>>();
  readonly #byDirectory = new Map<string, Promise<EditedProject>>();

  constructor(documents: Documents, flags: NeroOptions) {
    this.#documents = documents;
    this.#flags = flags;
  }

  /** The project that a file lies in, unless only that of another open file reads it. It throws if the options are broken. */
  async of(path: string): Promise<EditedProject> {
    const reads = (edited: EditedProject): boolean => edited.run(() => edited.readingsOf(path).length > 0);
    const own = await this.#inFolder(posix.dirname(path));
    if (own.project.handles(path) || reads(own)) return own;
    const others = await Promise.allSettled(
      [...this.#documents.texts.keys()].map(async (open) => this.#inFolder(posix.dirname(open))),
    );
    const known = others.flatMap((other) => (other.status === "fulfilled" ? other.value : []));
    return known.find(reads) ?? own;
  }

  /** Options, tags and the list of files are read anew when they are next needed. */
  forget(): void {
    this.#byFolder.clear();
    this.#byDirectory.clear();
  }

  #inFolder(folder: string): Promise<EditedProject> {
    return cached(this.#byFolder, folder, () => this.#open(folder));
  }

  #open(folder: string): Promise<EditedProject> {
    const env = { ...process.env };
    const host = { mode: nodeMode(env, "development"), emitsCode: true, parses: this.#parses, env };
    const project = within({ folder: packageFolder(folder), env }, () =>
      projectOf(folder, this.#flags, host),
    );
    return cached(this.#byDirectory, project.directory, async () => {
      const readings = await Readings.search(project, this.#flags.root !== undefined);
      return new EditedProject(project, host, readings, this.#documents.texts);
    });
  }
}

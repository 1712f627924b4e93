import { posix } from "node:path";
import { type NeroOptions, nodeMode, type Parses, type ProjectHost, projectOf } from "@nero/project";
import { importedRoots } from "../../../workspace/imported-roots.ts";
import type { Documents } from "../documents.ts";
import { withoutExit } from "../process.ts";
import { EditedProject, isOwnFile } from "./edited-project.ts";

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
    const own = await this.#inFolder(posix.dirname(path));
    if (own.project.handles(path) || own.readingsOf(path).length) return own;
    const others = await Promise.allSettled(
      [...this.#documents.texts.keys()].map(async (open) => this.#inFolder(posix.dirname(open))),
    );
    const known = others.flatMap((other) => (other.status === "fulfilled" ? other.value : []));
    return known.find((other) => other.readingsOf(path).length) ?? own;
  }

  /** Options, tags and the list of files are read anew when they are next needed. */
  forget(): void {
    this.#byFolder.clear();
    this.#byDirectory.clear();
  }

  #inFolder(folder: string): Promise<EditedProject> {
    const edited = this.#byFolder.get(folder) ?? this.#open(folder);
    this.#byFolder.set(folder, edited);
    return edited;
  }

  #open(folder: string): Promise<EditedProject> {
    const host: ProjectHost = {
      mode: nodeMode(process.env, "development"),
      emitsCode: true,
      parses: this.#parses,
    };
    const project = withoutExit(() => projectOf(folder, this.#flags, host));
    const hasRootFlag = this.#flags.root !== undefined;
    const edited =
      this.#byDirectory.get(project.directory) ??
      Promise.all([project.findConfigs(), importedRoots(project)]).then(
        ([configs, imports]) =>
          new EditedProject(
            project,
            host,
            { configs: configs.filter((file) => isOwnFile(project, file)), imports, hasRootFlag },
            this.#documents.texts,
          ),
      );
    this.#byDirectory.set(project.directory, edited);
    return edited;
  }
}

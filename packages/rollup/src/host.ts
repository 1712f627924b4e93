import {
  type Compiled,
  type ConfigId,
  type Declarations,
  type Project,
  parseId,
  type Target,
} from "@nero/project";
import type { PluginContext } from "rollup";

/** What the shared plugins need to know about the build, or the environment of one, that runs them. */
export interface Host {
  readonly project: Project;
  readonly declarations: Declarations;
  /** `undefined` when nothing says who the output is for. It is then built as a server's, with care. */
  readonly target: Target | undefined;
  /** The configs that `nero:load` has put a stand-in for. */
  readonly claimed: Set<string>;
  /** Whether the host writes the declarations itself, when all modules are in. */
  readonly declaresAtEnd?: boolean;
  /** Set if the build may run the server modules that it makes: its mode. */
  readonly buildMode?: string;
  /** The values that modules may carry. */
  builtEnv(): Record<string, string>;
  /** A file that a plugin loads is not watched unless the plugin asks. */
  watch(context: PluginContext, file: string): void;
  /** Throws if this environment may not load the file. */
  checkAccess?(id: ConfigId): void;
  /** Hears of each compiled module, and of each that failed. */
  onCompile?(id: string, compiled: Compiled | undefined): void;
}

export function compileModule({ project, target }: Host, id: string): Compiled {
  const { file, root } = parseId(id);
  return project.compile(file, { root, target: target ?? "server", refusesSecrets: !target });
}

import type { Program, Target } from "@nero/core";
import type { PluginContext } from "rollup";
import type { Declarations } from "./declarations.ts";
import type { ConfigId } from "./ids.ts";
import type { Project } from "./project.ts";

/** The part of a plugin context that tells environments apart. Plain Rollup has none. */
export type Context = object;

/** What the shared plugins need to know about the bundler that runs them. */
export interface Host {
  readonly project: Project;
  readonly declarations: Declarations;
  /** `undefined` when nothing says who the output is for. It is then built as a server's, with care. */
  target(context: Context): Target | undefined;
  /** The values that modules may carry. */
  builtEnv(context: Context): Record<string, string>;
  /** A file that a plugin loads is not watched unless the plugin asks. */
  watch(context: PluginContext, file: string): void;
  /** Throws if this environment may not load the file. */
  checkAccess?(context: PluginContext, id: ConfigId): void;
  /** Whether the host writes the declarations itself, when all modules are in. */
  declaresAtEnd?(context: Context): boolean;
  /** Hears of each compiled module, and of each that failed. */
  onCompile?(context: Context, id: string, program: Program | undefined): void;
}

/** The public variables among `variables`, unless the options keep them out of the build. */
export function inlinedEnv(project: Project, variables: Record<string, unknown>): Record<string, string> {
  if (project.options.inlineEnv === false) return {};
  const entries = Object.entries(variables).filter(
    (entry): entry is [string, string] =>
      typeof entry[1] === "string" && project.settings.publicNames.test(entry[0]),
  );
  return Object.fromEntries(entries);
}

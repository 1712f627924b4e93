import {
  binding,
  type Compiled,
  type CompileRequest,
  type ConfigId,
  type Declarations,
  describeIssue,
  type NamedSource,
  NeroError,
  type NeroIssue,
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
  /** The folder that an import of `/a.js` starts from. */
  readonly root: string;
  /** A folder whose files are copied into a client's output. */
  readonly publicDir?: string;
  /** Whether modules are served on request. */
  readonly isDev?: boolean;
  /** Whether the output is for other builds to import. */
  readonly isLibrary?: boolean;
  /** Whether the output is for pages that the build does not make, such as a back end's. */
  readonly servesOtherPages?: boolean;
  /** Whether the host writes the declarations itself. */
  readonly writesDeclarations?: boolean;
  /** Set if the build may run the server modules that it makes: its mode. */
  readonly buildMode?: string;
  /** Set if its modules stand in for a deployment, and so carry the private lines of `.env` too. */
  readonly carriesPrivate?: boolean;
  /** All the variables that the build knows, private ones too. */
  sources(): NamedSource[];
  /** A file that a plugin loads is not watched unless the plugin asks. */
  watch(context: PluginContext, file: string): void;
  /** Throws if this environment may not load the file. */
  checkAccess?(id: ConfigId): void;
  /** Throws if, in this environment, the imported `config` may not read the file. */
  checkRead?(file: string, config: string): void;
  /** Hears of each compiled module, and of each that failed. */
  onCompile?(id: string, compiled: Compiled | undefined): void;
}

function requestOf(host: Host, id: string): [file: string, CompileRequest] {
  const { file, root } = parseId(id);
  const beforeRead = (path: string): void => host.checkRead?.(path, file);
  return [file, { root, target: host.target ?? "server", refusesSecrets: !host.target, beforeRead }];
}

export function compileModule(host: Host, id: string): Compiled {
  return host.project.compile(...requestOf(host, id));
}

export function compiledModule(host: Host, id: string): Compiled | undefined {
  return host.project.history.last(...requestOf(host, id));
}

/** Passes on doubts about client code or output. Under `strict` they fail the build. */
export function announce({ options }: Project, issues: NeroIssue[], warn: (message: string) => void): void {
  const describe = (issue: NeroIssue): string => describeIssue({ ...issue, path: "" });
  const errors = binding(issues, options);
  if (errors.length) throw new NeroError(errors.map(describe).join("\n"), errors);
  for (const issue of issues) warn(describe(issue));
}

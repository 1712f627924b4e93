import {
  type Compiled,
  type ConfigId,
  type Declarations,
  fileError,
  isWithin,
  type NamedSource,
  offerToServerCode,
  type Project,
  parseId,
  problems,
  type Target,
  variableNotes,
} from "@nero/project";
import { type Host, watchInBuild } from "@nero/rollup/hooks";
import type { PluginContext } from "rollup";
import type { Environment } from "vite";
import { ServedModules } from "./dev-server/served-modules.ts";
import { mayServe } from "./dev-server/server-fs.ts";
import type { ViteProject } from "./vite-project.ts";

/** One environment of one Vite config, as the shared plugins see it. */
export class EnvironmentHost implements Host {
  readonly vite: ViteProject;
  readonly project: Project;
  readonly declarations: Declarations;
  readonly target: Target;
  readonly claimed: Set<string> = new Set();
  /** Modules are served on request. */
  readonly isDev: boolean;
  readonly isWorker: boolean;
  /** Modules end up in output files, even in dev. */
  readonly isBundled: boolean;
  readonly isLibrary: boolean;
  readonly servesOtherPages: boolean;
  readonly root: string;
  readonly publicDir: string;
  readonly writesDeclarations = true;
  readonly buildMode: string | undefined;
  readonly carriesPrivate: boolean;
  readonly served: ServedModules = new ServedModules(this, (id, compiled) => this.#warnOf(id, compiled));
  readonly #config: Environment["config"];
  readonly #runsInBrowser: boolean;
  readonly #importedRoots = new Set<string>();

  constructor(vite: ViteProject, config: Environment["config"]) {
    const { consumer, isWorker } = config;
    this.#config = config;
    this.vite = vite;
    this.project = vite.project;
    this.declarations = vite.declarations;
    this.#runsInBrowser = consumer === "client" && !vite.isVitestInNode;
    this.target = vite.project.options.target ?? (this.#runsInBrowser ? "client" : "server");
    this.isWorker = isWorker;
    this.isDev = vite.config.command === "serve" && !isWorker;
    this.isBundled = !this.isDev || !!config.isBundled;
    this.carriesPrivate = this.isDev && !this.#runsInBrowser;
    this.isLibrary = !this.isDev && !isWorker && !!config.build.lib;
    this.servesOtherPages = !!config.build.manifest;
    this.root = config.root;
    this.publicDir = config.publicDir;
    this.buildMode = !this.isDev && this.target === "server" ? vite.config.mode : undefined;
  }

  sources(): NamedSource[] {
    return this.vite.dotEnv.sources;
  }

  /** In dev, `addWatchFile` would make the module its own importer, and updates would go round in that circle. */
  watch(context: PluginContext, file: string): void {
    if (this.isBundled) watchInBuild(context, file);
    else if (!isWithin(file, this.vite.config.root)) this.vite.watcher?.add(file);
  }

  /** Notes that a module imports a config with `?root=`. */
  noteImport(id: string): void {
    const { file, root } = parseId(id);
    this.#importedRoots.add(`${file}?${root}`);
  }

  /** Any file can be requested as a module, with any query, and Vite applies `server.fs` only to its own reads. */
  checkAccess({ file, root }: ConfigId): void {
    if (!this.isDev || !this.#runsInBrowser) return;
    this.checkRead(file);
    // A browser keeps a pre-bundled dependency across restarts, so its imports may not have been seen.
    if (root === undefined || file.includes("/node_modules/")) return;
    if (!this.#importedRoots.has(`${file}?${root}`))
      throw fileError(problems.rootNotImported(), this.project.nameOf(file));
  }

  checkRead(file: string, config: string = file): void {
    if (this.isDev && this.#runsInBrowser && !mayServe(this.#config, file, config))
      throw fileError(problems.outsideServerFs(), this.project.nameOf(file));
  }

  onCompile(id: string, compiled: Compiled | undefined): void {
    if (compiled?.variables.length || compiled?.root.holdsServerOnly) this.vite.advise();
    if (this.isDev) this.served.note(id, compiled);
    else if (this.buildMode !== undefined)
      offerToServerCode(this.project, "build", this.buildMode, this.vite.dotEnv.source);
  }

  /** A browser would show its bad variables only in its own console, and no module says why a value looks damaged. */
  #warnOf(id: string, compiled: Compiled): void {
    const all = compiled.variables.length ? this.sources() : [];
    const sources = this.#runsInBrowser && this.project.options.inlineEnv === false ? [] : all;
    const probe = compiled.probe(sources);
    const issues = this.#runsInBrowser ? probe.reader.issues : [];
    const advice = ". Set it in .env, or give it a fallback.";
    this.vite.warnOfNew(`${id} ${this.target}`, [
      ...compiled.warnings,
      ...variableNotes(this.project, compiled, probe, sources),
      ...issues.map((issue) => ({
        ...issue,
        message: issue.message + (issue.code === "missing-variable" ? advice : "."),
      })),
    ]);
  }
}

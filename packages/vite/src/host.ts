import { fileError, type NeroOptions, type Program, problems, readEnvFiles, type Target } from "@nero/core";
import {
  type ConfigId,
  type Context,
  Declarations,
  type Host,
  inlinedEnv,
  Project,
  parseId,
} from "@nero/rollup/internal";
import type { PluginContext } from "rollup";
import { type Environment, type FSWatcher, isFileLoadingAllowed, type ResolvedConfig } from "vite";
import { ServedModules } from "./served-modules.ts";

function environmentOf(context: Context): Environment {
  return (context as { environment: Environment }).environment;
}

/** Vite as the shared plugins see it. It is usable once the config is resolved. */
export class ViteHost implements Host {
  project!: Project;
  declarations!: Declarations;
  watcher: FSWatcher | undefined;
  /** Vitest runs every module in Node, even those that it transforms as a client's for jsdom. */
  isVitestInNode = false;
  readonly served: ServedModules = new ServedModules(this);
  readonly #options: NeroOptions;
  readonly #importedRoots = new Set<string>();
  #config!: ResolvedConfig;
  #envFiles: Record<string, string> | undefined;

  constructor(options: NeroOptions) {
    this.#options = options;
  }

  /** Runs again when the dev server restarts, possibly on the same plugin object. */
  configure(config: ResolvedConfig): void {
    const { root, mode, envPrefix } = config;
    // The VITEST variable would not do: it is also set for a Vite that a test starts.
    const has = (name: string): boolean => config.plugins.some((plugin) => plugin.name === name);
    const isInBrowser =
      has("vitest:browser") ||
      (config as { test?: { browser?: { enabled?: boolean } } }).test?.browser?.enabled;
    this.isVitestInNode =
      config.command === "serve" &&
      (has("vitest") || has("vitest:project") || has("vitest:config")) &&
      !isInBrowser;
    this.#envFiles = undefined;
    this.#config = config;
    this.project = new Project(root, this.#options, { mode, envPrefix, emitsCode: true }, this.project);
    this.declarations = new Declarations(this.project);
  }

  target(context: Context): Target {
    return this.project.options.target ?? (this.#runsInBrowser(context) ? "client" : "server");
  }

  builtEnv(context: Context): Record<string, string> {
    const { command, envDir, mode, env } = this.#config;
    this.#envFiles ??= envDir === false ? {} : readEnvFiles(envDir, mode, process.env);
    const publicEnv = inlinedEnv(this.project, { ...this.#envFiles, ...process.env, ...env });
    // The dev server stands in for a deployment, so code that stays in Node also gets the private lines of `.env`.
    if (command !== "serve" || this.#runsInBrowser(context)) return publicEnv;
    const { publicNames } = this.project.settings;
    const privateEnv = Object.entries(this.#envFiles).filter(([name]) => !publicNames.test(name));
    return { ...Object.fromEntries(privateEnv), ...publicEnv };
  }

  /** In dev, `addWatchFile` would make the module its own importer, and updates would go round in that circle. */
  watch(context: PluginContext, file: string): void {
    if (environmentOf(context).mode !== "dev") context.addWatchFile(file);
    else if (!file.startsWith(`${this.project.directory}/`)) this.watcher?.add(file);
  }

  /** Notes that a module imports a config with `?root=`. */
  noteImport(context: Context, id: string): void {
    const { file, root } = parseId(id);
    if (this.#runsInBrowser(context)) this.#importedRoots.add(`${file}?${root}`);
  }

  /** Any file can be requested as a module, with any query, and Vite applies `server.fs` only to its own reads. */
  checkAccess(context: Context, { file, root }: ConfigId): void {
    const { mode, config } = environmentOf(context);
    if (mode !== "dev" || !this.#runsInBrowser(context)) return;
    const name = this.project.nameOf(file);
    if (!isFileLoadingAllowed(config, file)) throw fileError(problems.outsideServerFs(), name);
    // A browser keeps a pre-bundled dependency across restarts, so its imports may not have been seen.
    if (root === undefined || file.includes("/node_modules/")) return;
    if (!this.#importedRoots.has(`${file}?${root}`)) throw fileError(problems.rootNotImported(), name);
  }

  declaresAtEnd(context: Context): boolean {
    return environmentOf(context).mode === "build";
  }

  onCompile(context: Context, id: string, program: Program | undefined): void {
    if (environmentOf(context).mode === "dev") this.served.note(context, id, program);
  }

  #runsInBrowser(context: Context): boolean {
    return environmentOf(context).config.consumer === "client" && !this.isVitestInNode;
  }
}

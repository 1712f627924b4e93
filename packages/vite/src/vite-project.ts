import {
  addNew,
  adviceForCli,
  cached,
  Declarations,
  describeIssue,
  type ManifestVariable,
  type NeroIssue,
  type NeroOptions,
  openProject,
  type Parses,
  type Project,
} from "@nero/project";
import type { OutputScan } from "@nero/rollup/hooks";
import { type FSWatcher, type ResolvedConfig, version } from "vite";
import { DotEnv } from "./dot-env.ts";

export type ProjectOf = (config: ResolvedConfig) => ViteProject;

/** All that the configs of one plugin instance have in common. */
interface Shared {
  options: NeroOptions;
  parses: Parses;
  /** The advice that has been given, after the folder of the project that it is about. */
  advised: Set<string>;
  framework: Framework | undefined;
}

/** A framework that runs Vite as one of its parts. It restarts the dev server itself when a setting changes. */
export interface Framework {
  /** The project's folder, which Vite's root may lie below. */
  root: string;
  /** How to choose the `.env` file that it copies into `process.env`. */
  envRemedy: string;
}

/** One plugin instance may serve several servers and builds at once. */
export function projectsFor(options: NeroOptions, framework?: Framework): ProjectOf {
  const shared: Shared = { options, parses: new Map(), advised: new Set(), framework };
  const projects = new WeakMap<ResolvedConfig, ViteProject>();
  return (resolved: ResolvedConfig): ViteProject => {
    refuseOldVite(resolved);
    // A worker's bundle belongs to the build that it is part of.
    const config = (resolved as { mainConfig?: ResolvedConfig }).mainConfig ?? resolved;
    return cached(projects, config, () => new ViteProject(config, shared));
  };
}

/** Without environments no hook of ours would run, and Vite's own advice, `assetsInclude`, publishes the YAML. */
function refuseOldVite({ environments }: ResolvedConfig): void {
  if (environments) return;
  // A tool such as VitePress 1 brings a Vite of its own, which is not the one that we import.
  const running = Number.parseInt(version, 10) < 6 ? version : "5 or older";
  throw new Error(
    `Nero needs Vite 6.4, 7 or 8, and this is Vite ${running}. Upgrade Vite, or the tool that brings it (VitePress 1 has Vite 5). ` +
      "Do not list a config in assetsInclude: that gives browsers its whole text, secrets included.",
  );
}

/** All that Nero knows about one resolved Vite config. */
export class ViteProject {
  readonly config: ResolvedConfig;
  readonly project: Project;
  readonly declarations: Declarations;
  /** Vitest runs every module in Node, even those that it transforms as a client's for jsdom. */
  readonly isVitestInNode: boolean;
  /** The variables of each worker bundle, by its entry. */
  readonly workerVariables: Map<string, ManifestVariable[]> = new Map();
  readonly dotEnv: DotEnv;
  /** The files whose change has to restart Vite's dev server, and that Vite does not know of. */
  readonly restartFiles: string[];
  watcher: FSWatcher | undefined;
  /** The leak scans of the client builds. */
  readonly outputScans: OutputScan[] = [];
  readonly #advised: Set<string>;
  readonly #standing = new Map<string, string[]>();

  constructor(config: ResolvedConfig, { options, parses, advised, framework }: Shared) {
    const { mode, envPrefix } = config;
    this.#advised = advised;
    this.config = config;
    this.project = openProject(framework?.root ?? config.root, options, {
      mode,
      envPrefix,
      parses,
      emitsCode: true,
    });
    this.declarations = new Declarations(this.project);
    this.dotEnv = new DotEnv(this.project, config, framework?.envRemedy);
    this.restartFiles = framework ? [] : [...this.project.configFiles, ...this.dotEnv.extraFiles];
    this.isVitestInNode = isVitestInNode(config);
  }

  readonly warn = (message: string): void => this.config.logger.warn(`[nero] ${message}`);

  /** Says what is doubtful about one module, but for what already stands in the terminal. */
  warnOfNew(module: string, issues: NeroIssue[]): void {
    const said = new Set([...this.#standing.values()].flat());
    const messages = issues.map(describeIssue);
    this.#standing.set(module, messages);
    for (const message of messages) if (!said.has(message)) this.warn(message);
  }

  /** Says, once, what keeps the command line from seeing the variables that the plugin sees. */
  advise(): void {
    for (const message of [...adviceForCli(this.project, this.dotEnv.directory), ...this.dotEnv.doubts])
      this.warnOnce(message);
  }

  warnOnce(message: string): void {
    if (addNew(this.#advised, `${this.project.directory} ${message}`)) this.warn(message);
  }
}

// The VITEST variable would not do: it is also set for a Vite that a test starts.
function isVitestInNode(config: ResolvedConfig): boolean {
  const has = (name: string): boolean => config.plugins.some((plugin) => plugin.name === name);
  const isInBrowser =
    has("vitest:browser") ||
    (config as { test?: { browser?: { enabled?: boolean } } }).test?.browser?.enabled;
  return (
    config.command === "serve" && ["vitest", "vitest:project", "vitest:config"].some(has) && !isInBrowser
  );
}

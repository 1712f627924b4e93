import {
  Declarations,
  inlinedEnv,
  type ManifestVariable,
  type NeroOptions,
  openProject,
  type Parses,
  type Project,
  readEnvFiles,
} from "@nero/project";
import type { FSWatcher, ResolvedConfig } from "vite";

type Variables = Record<string, string>;

export type ProjectOf = (config: ResolvedConfig) => ViteProject;

/** One plugin instance may serve several servers and builds at once. They share nothing but parses. */
export function projectsFor(options: NeroOptions): ProjectOf {
  const parses: Parses = new Map();
  const projects = new WeakMap<ResolvedConfig, ViteProject>();
  return (resolved: ResolvedConfig): ViteProject => {
    // A worker's bundle belongs to the build that it is part of.
    const config = (resolved as { mainConfig?: ResolvedConfig }).mainConfig ?? resolved;
    const project = projects.get(config) ?? new ViteProject(config, options, parses);
    projects.set(config, project);
    return project;
  };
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
  watcher: FSWatcher | undefined;
  #envFiles: Variables | undefined;

  constructor(config: ResolvedConfig, options: NeroOptions, parses: Parses) {
    const { root, mode, envPrefix } = config;
    this.config = config;
    this.project = openProject(root, options, { mode, envPrefix, parses, emitsCode: true });
    this.declarations = new Declarations(this.project);
    this.isVitestInNode = isVitestInNode(config);
  }

  /** The values that public variables have now. */
  get publicEnv(): Variables {
    return inlinedEnv(this.project, { ...this.#readEnvFiles(), ...process.env, ...this.config.env });
  }

  /** The private lines of `.env`. */
  get privateEnv(): Variables {
    const { publicNames } = this.project.settings;
    return Object.fromEntries(
      Object.entries(this.#readEnvFiles()).filter(([name]) => !publicNames.test(name)),
    );
  }

  readonly warn = (message: string): void => this.config.logger.warn(`[nero] ${message}`);

  #readEnvFiles(): Variables {
    const { envDir, mode } = this.config;
    this.#envFiles ??= envDir === false ? {} : readEnvFiles(envDir, mode, process.env);
    return this.#envFiles;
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

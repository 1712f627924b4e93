// Gets along with Vite's dependency optimizer, which knows nothing of YAML.
import { createRequire } from "node:module";
import { isAbsolute } from "node:path";
import { needsTags, type Project, parseId, toPosix, tryOr, withQuery, YAML_ID } from "@nero/project";
import { compileModule } from "@nero/rollup/hooks";
import type * as vite from "vite";
import type { EnvironmentHost } from "../host.ts";

interface EsbuildBuild {
  initialOptions: Options;
  onResolve(
    options: { filter: RegExp },
    resolve: (args: { path: string; importer: string }) => object | undefined,
  ): void;
  onLoad(options: { filter: RegExp }, load: (args: { path: string }) => object | undefined): void;
}

interface Options {
  plugins?: unknown;
}

const NAME = "nero:optimizer";

/**
 * Leads Vite's dependency scanner from a config to the tags module that it will import. Otherwise that module's
 * own dependencies would be found late, and the page would reload.
 */
export function scannerPlugin(host: EnvironmentHost): vite.Plugin {
  return {
    name: "nero:scanner",
    resolveId: {
      filter: { id: YAML_ID },
      async handler(source, importer, options) {
        const { project } = host;
        if (!(options as { scan?: boolean }).scan || typeof project.options.tags !== "string") return null;
        try {
          const id = (await this.resolve(source, importer))?.id ?? "";
          return needsTags(compileModule(host, id)) ? project.tags.path : null;
        } catch {
          return null;
        }
      },
    },
  };
}

/** Vite's search for dependencies gets the optimizer's plugins too, and has to follow the app's own imports. */
function isScan({ plugins }: Options): boolean {
  return [plugins]
    .flat(2)
    .some((plugin) => (plugin as vite.Plugin | undefined)?.name?.startsWith("vite:dep-scan"));
}

/** A config that a pre-bundled dependency imports, linked or not, stays outside the bundle and comes through our plugins. */
export function keepConfigsUnbundled(config: vite.ResolvedConfig, project: Project): void {
  function configOf(source: string, importer = ""): string | undefined {
    if (!isAbsolute(importer)) return undefined;
    const { file, query } = parseId(source);
    const path = tryOr("", () => toPosix(createRequire(importer).resolve(file)));
    return project.handles(path) ? withQuery(path, query) : undefined;
  }

  const resolveId = (source: string, importer?: string): vite.Rolldown.ResolveIdResult => {
    const id = configOf(source, importer);
    return id && { id, external: "absolute" };
  };
  /** For a config that an alias or a package's `exports` has led to, by a name that does not show it. */
  function forwarderTo(id: string): string | undefined {
    // Rolldown refuses one id as both bundled and external, and the dev server drops this query.
    const specifier = JSON.stringify(`${toPosix(id)}${id.includes("?") ? "&" : "?"}import`);
    return project.handles(parseId(id).file)
      ? `export * from ${specifier}; export { default } from ${specifier};`
      : undefined;
  }
  const load = (id: string): vite.Rolldown.LoadResult => {
    const code = forwarderTo(id);
    return code && { code, moduleType: "js" };
  };
  const filter = { id: YAML_ID };
  const resolver = { name: NAME, resolveId: { filter, handler: resolveId }, load: { filter, handler: load } };
  const options = (given: Options): Options | null =>
    isScan(given) ? null : { ...given, plugins: [resolver, given.plugins].flat() };
  function setup(build: EsbuildBuild): void {
    if (isScan(build.initialOptions)) return;
    build.onResolve({ filter: /\.ya?ml(\?|$)/ }, ({ path: source, importer }) => {
      const path = configOf(source, importer);
      return path ? { path, external: true } : undefined;
    });
    build.onLoad({ filter: /\.ya?ml$/ }, ({ path }) => {
      const contents = forwarderTo(path);
      return contents ? { contents } : undefined;
    });
  }
  // The Vite that is running may not be the one that we would import. Oxc came with Rolldown.
  const [key, plugin] =
    "oxc" in config
      ? (["rolldownOptions", { name: NAME, options }] as const)
      : (["esbuildOptions", { name: NAME, setup }] as const);
  for (const { optimizeDeps } of Object.values(config.environments)) {
    const current = optimizeDeps[key];
    Object.assign(optimizeDeps, { [key]: { ...current, plugins: [current?.plugins ?? [], plugin].flat() } });
  }
}

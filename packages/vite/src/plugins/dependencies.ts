import { createRequire } from "node:module";
import { isAbsolute } from "node:path";
import { needsTags } from "@nero/core";
import { compileModule, parseId, toPosix, YAML_ID } from "@nero/rollup/internal";
import * as vite from "vite";
import type { ViteHost } from "../host.ts";

interface EsbuildBuild {
  onResolve(
    options: { filter: RegExp },
    resolve: (args: { path: string; importer: string }) => object | undefined,
  ): void;
}

const NAME = "nero:dependencies";

/** Gets along with Vite's dependency optimizer, which knows nothing of YAML. */
export function dependenciesPlugin(host: ViteHost): vite.Plugin {
  return {
    name: NAME,
    apply: "serve",
    enforce: "pre",
    configEnvironment: () => ({ optimizeDeps: optimizerOptions(host) }),
    // The scanner is led from a config to the tags module that it will import. Otherwise that module's
    // own dependencies would be found late, and the page would reload.
    resolveId: {
      filter: { id: YAML_ID },
      async handler(source, importer, options) {
        const { project } = host;
        if (!(options as { scan?: boolean }).scan || typeof project.options.tags !== "string") return null;
        try {
          const id = (await this.resolve(source, importer))?.id ?? "";
          const program = compileModule(host, this, id, project.read(parseId(id).file));
          return needsTags(program) ? project.tagsModule : null;
        } catch {
          return null;
        }
      },
    },
  };
}

/** A config that a pre-bundled dependency imports stays outside the bundle, and comes through our plugins. */
function optimizerOptions(host: ViteHost): vite.DepOptimizationOptions {
  function configOf(source: string, importer = ""): string | undefined {
    if (!isAbsolute(importer) || !importer.includes("node_modules")) return undefined;
    const { file, query } = parseId(source);
    try {
      const path = toPosix(createRequire(importer).resolve(file));
      return host.project.handles(path) ? path + (query && `?${query}`) : undefined;
    } catch {
      return undefined;
    }
  }

  if ("rolldownVersion" in vite) {
    const resolveId = (source: string, importer?: string): vite.Rolldown.ResolveIdResult => {
      const id = configOf(source, importer);
      return id && { id, external: "absolute" };
    };
    return {
      rolldownOptions: {
        plugins: [{ name: NAME, resolveId: { filter: { id: YAML_ID }, handler: resolveId } }],
      },
    };
  }
  const setup = (build: EsbuildBuild): void =>
    build.onResolve({ filter: /\.ya?ml(\?|$)/ }, ({ path: source, importer }) => {
      const path = configOf(source, importer);
      return path ? { path, external: true } : undefined;
    });
  return { esbuildOptions: { plugins: [{ name: NAME, setup }] } };
}

import { resolve } from "node:path";
import { toPosix } from "@nero/project";
import { announce } from "@nero/rollup/hooks";
import type { Plugin, ViteBuilder } from "vite";
import type { ProjectOf } from "../vite-project.ts";

/** Scans the pages that a framework prerenders once all environments are built. It runs as late as a plugin can. */
export function prerenderedPlugin(projectOf: ProjectOf): Plugin {
  async function scanPages({ environments }: ViteBuilder): Promise<void> {
    for (const environment of Object.values(environments)) {
      const { root, build } = environment.config;
      const vite = projectOf(environment.getTopLevelConfig());
      // SvelteKit keeps its pages beside the environments' output.
      const beside = toPosix(resolve(root, build.outDir, "../prerendered"));
      for (const scan of vite.outputScans) announce(vite.project, await scan.onDisk(beside), vite.warn);
    }
  }
  return {
    name: "nero:prerendered",
    enforce: "post",
    buildApp: { order: "post", handler: scanPages },
    configResolved(this: { meta?: { viteVersion?: string } } | undefined, { builder }): void {
      // Vite 7 brought both this context and the `buildApp` hook. Vite 6 has only the option of that name.
      const buildApp = !this?.meta?.viteVersion && builder?.buildApp;
      if (!buildApp) return;
      builder.buildApp = async (running) => {
        await buildApp.call(builder, running);
        await scanPages(running);
      };
    },
  };
}

import { resolve } from "node:path";
import { toPosix } from "@nero/project";
import { announce } from "@nero/rollup/hooks";
import type { Plugin } from "vite";
import type { ProjectOf } from "../vite-project.ts";

/** Scans the pages that a framework prerenders once all environments are built. It runs as late as a plugin can. */
export function prerenderedPlugin(projectOf: ProjectOf): Plugin {
  return {
    name: "nero:prerendered",
    enforce: "post",
    buildApp: {
      order: "post",
      async handler({ environments }): Promise<void> {
        for (const environment of Object.values(environments)) {
          const { root, build } = environment.config;
          const vite = projectOf(environment.getTopLevelConfig());
          // SvelteKit keeps its pages beside the environments' output.
          const beside = toPosix(resolve(root, build.outDir, "../prerendered"));
          for (const scan of vite.outputScans)
            announce(this, vite.project, await scan.onDisk(beside), vite.warn);
        }
      },
    },
  };
}

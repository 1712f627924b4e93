import type { NeroOptions } from "@nero/project";
import type { Plugin } from "vite";
import { environmentPlugins } from "./environment-plugins.ts";
import { configPlugin } from "./plugins/config.ts";
import { nitroPlugin } from "./plugins/nitro.ts";
import { prerenderedPlugin } from "./plugins/prerendered.ts";
import { projectsFor } from "./vite-project.ts";

/** `root` is the project's folder, for a framework whose Vite root lies below it. */
export function vitePlugins(options: NeroOptions, root?: string): Plugin[] {
  const projectOf = projectsFor(options, root);
  const plugins = [
    configPlugin(projectOf),
    ...environmentPlugins(projectOf),
    nitroPlugin(projectOf),
    prerenderedPlugin(projectOf),
  ];
  // One instance serves all environments of a build, so that each file is parsed once.
  return plugins.map((plugin) => ({ ...plugin, sharedDuringBuild: true }));
}

import type { NeroOptions } from "@nero/project";
import type { Plugin } from "vite";
import { environmentPlugins } from "./environment-plugins.ts";
import { configPlugin } from "./plugins/config.ts";
import { nitroPlugin } from "./plugins/nitro.ts";
import { prerenderedPlugin } from "./plugins/prerendered.ts";
import { type Framework, projectsFor } from "./vite-project.ts";

export function vitePlugins(options: NeroOptions, framework?: Framework): Plugin[] {
  const projectOf = projectsFor(options, framework);
  const plugins = [
    configPlugin(projectOf),
    ...environmentPlugins(projectOf),
    nitroPlugin(projectOf),
    prerenderedPlugin(projectOf),
  ];
  // One instance serves all environments of a build, so that each file is parsed once.
  return plugins.map((plugin) => ({ ...plugin, sharedDuringBuild: true }));
}

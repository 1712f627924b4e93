import type { NeroOptions } from "@nero/project";
import type { Plugin } from "vite";
import { environmentPlugins } from "./environment-plugins.ts";
import { configPlugin } from "./plugins/config.ts";
import { projectsFor } from "./vite-project.ts";

/** Imports `*.nero.yml` files as typed modules, in browser and server code alike. */
export function nero(options: NeroOptions = {}): Plugin[] {
  const projectOf = projectsFor(options);
  const plugins = [configPlugin(projectOf), ...environmentPlugins(projectOf)];
  // One instance serves all environments of a build, so that each file is parsed once.
  return plugins.map((plugin) => ({ ...plugin, sharedDuringBuild: true }));
}

export default nero;

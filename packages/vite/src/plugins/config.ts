import type { Plugin } from "vite";
import type { ViteHost } from "../host.ts";

/** Sets the host up, and adds Nero to worker bundles, which do not get the main plugins. */
export function configPlugin(host: ViteHost, workerPlugins: () => Plugin[]): Plugin {
  return {
    name: "nero:config",
    config: () => ({ worker: { plugins: workerPlugins } }),
    configResolved(config): void {
      host.configure(config);
      // Vite restarts the dev server when one of these changes.
      config.configFileDependencies.push(...host.project.configFiles);
    },
    configureServer({ watcher }): void {
      host.watcher = watcher;
      watcher.add(host.project.configFiles);
    },
  };
}

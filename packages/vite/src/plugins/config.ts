import { offerToServerCode } from "@nero/project";
import type { Plugin } from "vite";
import { firstLull } from "../dev-server/first-lull.ts";
import { guardRequests } from "../dev-server/request-guard.ts";
import { scanResponses } from "../dev-server/response-scan.ts";
import { environmentPlugins } from "../environment-plugins.ts";
import type { ProjectOf } from "../vite-project.ts";
import { forwardIncludeEdits } from "./include-edits.ts";
import { keepConfigsUnbundled } from "./optimizer.ts";
import { explainPwaFailures } from "./pwa.ts";

/** What concerns a config or a server as a whole, rather than one of its environments. */
export function configPlugin(projectOf: ProjectOf): Plugin {
  return {
    name: "nero:config",
    enforce: "pre",
    // Worker bundles do not get the main plugins.
    config: () => ({ worker: { plugins: () => environmentPlugins(projectOf) } }),
    configResolved(config): void {
      const { project, restartFiles } = projectOf(config);
      config.configFileDependencies.push(...restartFiles);
      if (config.command === "serve") keepConfigsUnbundled(config, project);
      else explainPwaFailures(config, project);
    },
    configurePreviewServer: {
      order: "pre",
      handler({ config }): void {
        const { project, dotEnv } = projectOf(config);
        offerToServerCode(project, "preview", config.mode, dotEnv.source);
      },
    },
    configureServer(server): () => void {
      const vite = projectOf(server.config);
      vite.watcher = server.watcher.add(vite.restartFiles);
      if (server.config.server.hmr === false) forwardIncludeEdits(server.watcher, vite.project);
      // A server that never listens is a framework's helper, whose settings are not the user's.
      server.httpServer?.once("listening", () => vite.advise());
      void vite.declarations.updateAll(vite.warn, firstLull(server));
      if (!vite.isVitestInNode) server.middlewares.use(scanResponses(vite));
      return guardRequests(server, vite);
    },
  };
}

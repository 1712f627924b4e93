import type { Plugin } from "vite";
import type { ViteHost } from "../host.ts";

/** Declares every config of the project, imported or not, and follows them as they change. */
export function typesPlugin(host: ViteHost): Plugin {
  let warn: (message: string) => void;
  return {
    name: "nero:types",
    configResolved({ logger }): void {
      warn = (message: string): void => logger.warn(`[nero] ${message}`);
    },
    configureServer: (): Promise<void> => host.declarations.updateAll(warn),
    // A build that imports no config is spared the search for files.
    async buildEnd(): Promise<void> {
      if (this.environment.mode === "build" && host.project.hasCompiled)
        await host.declarations.updateAll(warn);
    },
    hotUpdate({ file }): Promise<void> | undefined {
      const { project, declarations } = host;
      if (project.handles(file)) declarations.updateSoon(file, warn);
      return project.tagFiles.includes(file) ? declarations.updateAll(warn) : undefined;
    },
  };
}

import type { Plugin } from "vite";
import type { ViteHost } from "../host.ts";

/** Declares every config of the project, imported or not, and follows them as they change. */
export function typesPlugin(host: ViteHost): Plugin {
  let warn: (message: string) => void;
  let declared: Promise<void> | undefined;
  return {
    name: "nero:types",
    configResolved({ logger }): void {
      warn = (message: string): void => logger.warn(`[nero] ${message}`);
    },
    configureServer: (): Promise<void> => host.declarations.updateAll(warn),
    // This runs while the bundler renders, in its own threads. A build without a config is spared the search.
    buildEnd(): void {
      if (host.declaresAtEnd(this) && host.project.hasCompiled) declared = host.declarations.updateAll(warn);
    },
    closeBundle: (): Promise<void> | undefined => declared,
    hotUpdate({ file }): Promise<void> | undefined {
      const { project, declarations } = host;
      if (project.handles(file)) declarations.updateSoon(file, warn);
      return project.tagFiles.includes(file) ? declarations.updateAll(warn) : undefined;
    },
  };
}

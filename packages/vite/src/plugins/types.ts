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
    // In a build, the search for files runs beside the bundler's own work.
    buildStart(): void {
      if (this.environment.mode === "build") declared = host.declarations.updateAll(warn);
    },
    buildEnd: (): Promise<void> | undefined => declared,
    async hotUpdate({ file, type, read }): Promise<void> {
      const { project, declarations } = host;
      if (project.tagFiles.includes(file)) return declarations.updateAll(warn);
      if (!project.handles(file)) return;
      if (type !== "delete") await Promise.allSettled([read()]);
      declarations.update(file, warn);
    },
  };
}

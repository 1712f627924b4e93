import type { Plugin } from "vite";
import type { EnvironmentHost } from "../host.ts";

/** Declares every config of the project, imported or not, and follows them as they change. */
export function typesPlugin({ project, declarations, declaresAtEnd, vite }: EnvironmentHost): Plugin {
  let declared: Promise<void> | undefined;
  return {
    name: "nero:types",
    // This runs while the bundler renders, in its own threads. A build without a config is spared the search.
    buildEnd(): void {
      if (declaresAtEnd && project.compiledFiles.size) declared = declarations.updateAll(vite.warn);
    },
    closeBundle: (): Promise<void> | undefined => declared,
    hotUpdate({ file }): Promise<void> | undefined {
      if (project.handles(file)) declarations.updateSoon(file, vite.warn);
      return project.tags.files.includes(file) ? declarations.updateAll(vite.warn) : undefined;
    },
  };
}

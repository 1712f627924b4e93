// Makes an edit to an included file look like one to each config that reads it.
import { type Project, toPosix } from "@nero/project";
import type { FSWatcher, Plugin } from "vite";

function includersOf({ history }: Project, file: string): string[] {
  return history.readersOf(file).filter((config) => config !== file);
}

/** It runs ahead of the frameworks' hooks, which decide what to reload by the modules that changed. */
export function includeEditsPlugin(project: Project): Plugin {
  return {
    name: "nero:include-edits",
    hotUpdate: {
      order: "pre",
      handler({ file, modules }) {
        const { moduleGraph } = this.environment;
        const configs = includersOf(project, file);
        if (!configs.length) return undefined;
        for (const config of configs) moduleGraph.onFileChange(config);
        return [
          ...modules,
          ...configs.flatMap((config) => [...(moduleGraph.getModulesByFile(config) ?? [])]),
        ];
      },
    },
  };
}

/** For a server without hot updates, such as Vitest's. "all" does not hear the events that are emitted here. */
export function forwardIncludeEdits(watcher: FSWatcher, project: Project): void {
  watcher.on("all", (_event, path) => {
    for (const config of includersOf(project, toPosix(path))) watcher.emit("change", config);
  });
}

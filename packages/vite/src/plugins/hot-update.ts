import { statSync } from "node:fs";
import { isSourceRequest, parseId, reachable } from "@nero/project";
import type { DevEnvironment, EnvironmentModuleNode, Plugin } from "vite";
import type { EnvironmentHost } from "../host.ts";

/** Sends an edit to the environments whose output it changes, and to no others. */
export function hotUpdatePlugin({ project, served }: EnvironmentHost): Plugin {
  const modulesOf = ({ moduleGraph }: DevEnvironment, files: Iterable<string>): EnvironmentModuleNode[] =>
    [...files]
      .flatMap((file) => [...(moduleGraph.getModulesByFile(file) ?? [])])
      .filter(({ id }) => id && !isSourceRequest(parseId(id)));

  return {
    name: "nero:hot-update",
    async hotUpdate({ file, modules, read, server }) {
      // A watched file alone does not make the SSR runner load its owner again.
      if (project.tags.files.includes(file))
        return [...new Set([...modules, ...modulesOf(this.environment, project.history.files)])];
      const configs = modulesOf(this.environment, project.configsThatRead(file));
      if (!configs.length) return undefined;
      // An editor may have emptied the file and still be writing. Vite's `read` waits for that.
      if (statSync(file, { throwIfNoEntry: false })?.size === 0) await Promise.allSettled([read()]);
      // Other modules are here because they watch the file, or want its text.
      const others = modules.filter((module) => !configs.includes(module));
      const changed = configs.filter(({ id }) => served.refresh(id ?? ""));
      // Vite sends no update for a module that has never compiled, and the overlay would stay.
      for (const module of changed) module.isSelfAccepting ??= false;
      return [
        ...new Set([...others, ...changed, ...serverOnlyImporters(changed, server.environments.client)]),
      ];
    },
  };
}

/**
 * The nearest importers that the client lacks, of modules that it has. Astro reloads the page only for such a
 * module: of the others it assumes that the client hears by itself. Vite would reach these importers anyway.
 */
function serverOnlyImporters(
  modules: EnvironmentModuleNode[],
  client: DevEnvironment,
): EnvironmentModuleNode[] {
  const isShared = ({ id }: EnvironmentModuleNode): boolean => !!id && !!client.moduleGraph.getModuleById(id);
  const ofServer = modules.filter(({ environment }) => environment !== client.name);
  const reached = reachable(ofServer, (module) =>
    !isShared(module) || module.isSelfAccepting
      ? []
      : [...module.importers].filter(({ acceptedHmrDeps }) => !acceptedHmrDeps.has(module)),
  );
  return reached.filter((module) => !isShared(module));
}

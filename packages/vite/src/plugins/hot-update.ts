import { statSync } from "node:fs";
import { isSourceRequest, parseId } from "@nero/project";
import type { DevEnvironment, EnvironmentModuleNode, Plugin } from "vite";
import type { EnvironmentHost } from "../host.ts";

/** Sends an edit to the environments whose output it changes, and to no others. */
export function hotUpdatePlugin(host: EnvironmentHost): Plugin {
  const configsIn = ({ moduleGraph }: DevEnvironment): EnvironmentModuleNode[] =>
    [...moduleGraph.idToModuleMap].flatMap(([id, module]) =>
      host.project.handles(parseId(id).file) ? [module] : [],
    );

  return {
    name: "nero:hot-update",
    async hotUpdate({ file, modules, read, server }) {
      const hasChanged = ({ id }: EnvironmentModuleNode): boolean => !id || host.served.refresh(id);
      if (host.project.tags.files.includes(file)) {
        // A watched file alone does not make the SSR runner load its owner again.
        return [...new Set([...modules, ...configsIn(this.environment)])];
      }
      if (!modules.length || !host.project.handles(file)) return undefined;
      // An editor may have emptied the file and still be writing. Vite's `read` waits for that.
      if (statSync(file, { throwIfNoEntry: false })?.size === 0) await Promise.allSettled([read()]);
      // Other modules are here because they watch the file, or want its text.
      const isConfig = ({ id }: EnvironmentModuleNode): boolean =>
        !!id && parseId(id).file === file && !isSourceRequest(parseId(id));
      const changed = modules.filter((module) => !isConfig(module) || hasChanged(module));
      return [...new Set([...changed, ...serverOnlyImporters(changed, server.environments.client)])];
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
  const reached = new Set(modules.filter(({ environment }) => environment !== client.name));
  for (const module of reached) {
    if (!isShared(module) || module.isSelfAccepting) continue;
    for (const importer of module.importers) if (!importer.acceptedHmrDeps.has(module)) reached.add(importer);
  }
  return [...reached].filter((module) => !isShared(module));
}

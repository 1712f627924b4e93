import { parseId, serverOnlyExports } from "@nero/project";
import { compileModule, findServerOnlyImports } from "@nero/rollup/hooks";
import type { PluginContext } from "rollup";
import type { Plugin } from "vite";
import type { EnvironmentHost } from "../host.ts";

/** Gives a named import of a server-only key the same explanation in dev as in a build. */
export function devImportsPlugin(host: EnvironmentHost): Plugin {
  const refused = new Set<string>();
  return {
    name: "nero:dev-imports",
    transform: {
      filter: { code: /\.ya?ml["'?]/ },
      async handler(code, id): Promise<undefined> {
        refused.delete(id);
        const { project } = host;
        const serverOnlyIn = (source: string): Map<string, string> => {
          const { file } = parseId(source);
          if (!project.handles(file)) return new Map();
          return serverOnlyExports(compileModule(host, source));
        };
        // A module or config that is broken reports that itself.
        const context = this as unknown as PluginContext;
        const messages = await findServerOnlyImports(context, project, { id, code }, serverOnlyIn).catch(
          () => [],
        );
        if (!messages.length) return;
        refused.add(id);
        this.error(messages.join("\n"));
      },
    },
    // A refused importer never became a dependent of the config, yet an edit to the config may be its fix.
    hotUpdate({ file, modules }) {
      if (!refused.size || !host.project.handles(file)) return undefined;
      const importers = [...refused].flatMap((id) => this.environment.moduleGraph.getModuleById(id) ?? []);
      return [...modules, ...importers];
    },
  };
}

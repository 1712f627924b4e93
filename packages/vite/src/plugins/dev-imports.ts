import { withheldExports } from "@nero/core";
import { compileModule, findWithheldImports, parseId } from "@nero/rollup/internal";
import type { PluginContext } from "rollup";
import type { Plugin } from "vite";
import type { ViteHost } from "../host.ts";

/** Gives a named import of a server-only key the same explanation in dev as in a build. */
export function devImportsPlugin(host: ViteHost): Plugin {
  const refused = new Set<string>();
  return {
    name: "nero:dev-imports",
    apply: "serve",
    enforce: "post",
    transform: {
      filter: { code: /\.ya?ml["'?]/ },
      async handler(code, id): Promise<undefined> {
        if (host.target(this) !== "client") return;
        refused.delete(id);
        const { project } = host;
        const withheldIn = (source: string): Map<string, string> => {
          const { file } = parseId(source);
          if (!project.handles(file)) return new Map();
          return withheldExports(compileModule(host, this, source, project.read(file)));
        };
        // A module or config that is broken reports that itself.
        const context = this as unknown as PluginContext;
        const messages = await findWithheldImports(context, project, { id, code }, withheldIn).catch(
          () => [],
        );
        if (!messages.length) return;
        refused.add(id);
        this.error(messages.join("\n"));
      },
    },
    // A refused importer never became a dependent of the config, yet an edit to the config may be its fix.
    hotUpdate({ file, modules }) {
      if (!refused.size || !host.project.handles(file) || host.target(this) !== "client") return undefined;
      const importers = [...refused].flatMap((id) => this.environment.moduleGraph.getModuleById(id) ?? []);
      return [...modules, ...importers];
    },
  };
}

import { type Compiled, parseId } from "@nero/project";
import { announce, compileModule, type Imports, importsOf, serverOnlyReads } from "@nero/rollup/hooks";
import type { PluginContext } from "rollup";
import type { Plugin } from "vite";
import type { EnvironmentHost } from "../host.ts";

const filter = { code: /\.ya?ml["'?]/ };

/** Says the same in dev as in a build about client code that imports or reads a server-only key. */
export function devImportsPlugins(host: EnvironmentHost): Plugin[] {
  const { project } = host;
  const importers = new Map<string, Imports | undefined>();
  const failed = new Set<string>();
  const configAt = (id: string): Compiled | undefined =>
    project.handles(parseId(id).file) ? compileModule(host, id) : undefined;

  const imports: Plugin = {
    name: "nero:dev-imports",
    transform: {
      filter,
      async handler(code, id): Promise<undefined> {
        // A module or config that is broken reports that itself.
        const found = await importsOf(
          this as unknown as PluginContext,
          project,
          { id, code },
          configAt,
        ).catch(() => undefined);
        importers.set(id, found);
        failed.add(id);
        if (found?.refusals.length) this.error(found.refusals.join("\n"));
      },
    },
    // A refused importer is no dependent of the config that can accept an update, yet an edit to the config may be its fix.
    hotUpdate({ file, modules }) {
      if (!failed.size || !project.configsThatRead(file).length) return undefined;
      return [
        ...modules,
        ...[...failed].flatMap((id) => this.environment.moduleGraph.getModuleById(id) ?? []),
      ];
    },
  };
  // By now Vite has turned each specifier into a URL, but the local names are the same.
  const reads: Plugin = {
    name: "nero:dev-reads",
    transform: {
      order: "post",
      handler(code, id): undefined {
        const found = importers.get(id);
        importers.delete(id);
        const context = this as unknown as PluginContext;
        if (found) announce(project, serverOnlyReads(context, project, { id, code }, found), host.vite.warn);
        failed.delete(id);
      },
    },
  };
  return [imports, reads];
}

import { parseId, subjectOf, withoutQuery } from "@nero/project";
import { sourceRefusal } from "@nero/rollup/hooks";
import type { Plugin } from "vite";
import type { EnvironmentHost } from "../host.ts";

/** Keeps from the dev server's modules what no module has asked for: other roots, included files and declarations. */
export function devGuardPlugin(host: EnvironmentHost): Plugin {
  return {
    name: "nero:dev-guard",
    resolveId: {
      filter: { id: /[?&]root=/ },
      async handler(source, importer, options) {
        // A request's own URL is resolved as if the root's `index.html` had imported it.
        if (!importer || importer.endsWith(".html")) return null;
        const resolved = await this.resolve(source, importer, options);
        if (resolved) host.noteImport(resolved.id);
        return resolved;
      },
    },
    load: {
      order: "pre",
      async handler(id) {
        const { project } = host;
        // A declaration holds the config's comments, and Vite's source map for it would too.
        const subject = subjectOf(withoutQuery(id));
        if (subject && project.handles(subject)) return "export {};";
        if (host.target !== "client" || project.options.exposeSource || project.handles(parseId(id).file))
          return null;
        await project.guarded.search();
        const file = project.guarded.behind(id);
        return file ? this.error(sourceRefusal(project.nameOf(file))) : null;
      },
    },
  };
}

import { subjectOf } from "@nero/project";
import type { Plugin } from "vite";
import type { EnvironmentHost } from "../host.ts";

/** Keeps from the dev server's modules what no module has asked for: other roots, and declarations. */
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
    // A declaration holds the config's comments, and Vite's source map for it would too.
    load: {
      filter: { id: /\.ya?ml(\.d)?\.ts(\?|$)/ },
      handler(id) {
        const subject = subjectOf(id.replace(/\?.*/s, ""));
        return subject && host.project.handles(subject) ? "export {};" : null;
      },
    },
  };
}

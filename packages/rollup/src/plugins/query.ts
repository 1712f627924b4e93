import { parseId, withQuery } from "@nero/project";
import type { Plugin } from "rollup";
import type { Host } from "../host.ts";

/** Lets `?root=` through: Rollup would take the query for a part of the file's name. */
export function queryPlugin(host: Host): Plugin {
  return {
    name: "nero:query",
    resolveId: {
      filter: { id: /\.ya?ml\?/i },
      async handler(source, importer, options) {
        const { file, query } = parseId(source);
        const resolved = query ? await this.resolve(file, importer, options) : null;
        return resolved && host.project.handles(resolved.id)
          ? { ...resolved, id: withQuery(resolved.id, query) }
          : null;
      },
    },
  };
}

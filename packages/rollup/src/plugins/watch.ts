import { parseId, toPosix } from "@nero/project";
import type { Plugin } from "rollup";
import type { Host } from "../host.ts";

/** Keeps rebuilds right. */
export function watchPlugin(host: Host): Plugin {
  return {
    name: "nero:watch",
    watchChange(changed, { event }): void {
      const { project, declarations } = host;
      const file = toPosix(changed);
      project.noteChange(file);
      if (event !== "delete" || !project.handles(file)) return;
      project.history.files.delete(file);
      declarations.update(file, (message) => this.warn(message));
    },
    // A module also depends on variables and on the tags. Compiling it again takes no second parse.
    shouldTransformCachedModule: ({ id }): true | null => host.project.handles(parseId(id).file) || null,
  };
}

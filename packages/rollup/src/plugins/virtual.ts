import { readFileSync } from "node:fs";
import { publicEnvModule } from "@nero/project";
import type { Plugin } from "rollup";
import type { Host } from "../host.ts";

// The leading NUL keeps `external` options, resolvers and Vite's dependency scanner away from it.
export const RUNTIME_ID = "\0nero/runtime";
const PUBLIC_ENV_ID = "\0virtual:nero";

// The build puts these files beside this code. `nero/tags` is bundled like the runtime, because output that
// imported it would fail where Nero is a dev dependency.
const FILES = new Map([
  [RUNTIME_ID, "./runtime.js"],
  ["\0nero/tags", "./tags.js"],
]);

export const VIRTUAL_ID: RegExp = /^\0?(?:nero\/runtime|nero\/tags|virtual:nero)$/;

/** Serves what generated code imports. Rollup 5's hook filters never match a NUL id, so it gets none. */
export function virtualPlugin(host: Host, filter?: { id: RegExp }): Plugin {
  return {
    name: "nero:virtual",
    resolveId: {
      filter,
      handler(source) {
        if (!VIRTUAL_ID.test(source)) return null;
        return { id: source.replace(/^\0?/, "\0"), moduleSideEffects: false };
      },
    },
    load: {
      filter,
      handler(id) {
        const file = FILES.get(id);
        if (file) return readFileSync(new URL(file, import.meta.url), "utf8");
        return id === PUBLIC_ENV_ID ? publicEnvModule(host.project, host.sources(), RUNTIME_ID) : null;
      },
    },
  };
}

import { readFileSync } from "node:fs";
import { toLiteral } from "@nero/core";
import type { Plugin } from "rollup";
import type { Context, Host } from "../host.ts";

// The leading NUL keeps `external` options, resolvers and Vite's dependency scanner away from it.
export const RUNTIME_ID = "\0nero/runtime";
const PUBLIC_ENV_NAME = "virtual:nero";
const PUBLIC_ENV_ID = `\0${PUBLIC_ENV_NAME}`;

/** Serves the runtime and `virtual:nero`. Rollup 5's hook filters never match a NUL id, so it gets none. */
export function virtualPlugin(host: Host, filter?: { id: RegExp }): Plugin {
  return {
    name: "nero:virtual",
    resolveId: {
      filter,
      handler(id) {
        if (id === RUNTIME_ID) return { id, moduleSideEffects: false };
        return id === PUBLIC_ENV_NAME ? PUBLIC_ENV_ID : null;
      },
    },
    load: {
      filter,
      handler(id) {
        // The build puts the bundled runtime beside this code.
        if (id === RUNTIME_ID) return readFileSync(new URL("./runtime.js", import.meta.url), "utf8");
        return id === PUBLIC_ENV_ID ? publicEnvModule(host, this) : null;
      },
    },
  };
}

export const VIRTUAL_ID: RegExp = /nero\/runtime$|virtual:nero$/;

function publicEnvModule(host: Host, context: Context): string {
  const { publicNames } = host.project.settings;
  const built = Object.entries(host.builtEnv(context)).filter(([name]) => publicNames.test(name));
  return [
    `import { renderEnvScript } from ${toLiteral(RUNTIME_ID)};`,
    "export function publicEnvScript() {",
    `  return renderEnvScript(${toLiteral(publicNames)}, ${toLiteral(Object.fromEntries(built))});`,
    "}",
  ].join("\n");
}

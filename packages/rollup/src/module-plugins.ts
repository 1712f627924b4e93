import type { Plugin } from "rollup";
import type { Host } from "./host.ts";
import { compilePlugin } from "./plugins/compile.ts";
import { externalsPlugin } from "./plugins/externals.ts";
import { loadPlugin } from "./plugins/load.ts";
import { resolvePlugin } from "./plugins/resolve.ts";
import { virtualPlugin } from "./plugins/virtual.ts";

/** The least that turns configs into modules, for a bundler that takes its plugins as one plain list. */
export function modulePlugins(host: Host): Plugin[] {
  return [
    externalsPlugin(host),
    resolvePlugin(host),
    loadPlugin(host),
    compilePlugin(host, "post"),
    virtualPlugin(host),
  ];
}

import type { NeroOptions } from "@nero/core";
import type { Plugin } from "vite";
import { ViteHost } from "./host.ts";
import { configPlugin } from "./plugins/config.ts";
import { dependenciesPlugin } from "./plugins/dependencies.ts";
import { devGuardPlugin } from "./plugins/dev-guard.ts";
import { devImportsPlugin } from "./plugins/dev-imports.ts";
import { hotUpdatePlugin } from "./plugins/hot-update.ts";
import { sharedPlugins } from "./plugins/shared.ts";
import { typesPlugin } from "./plugins/types.ts";

/** Imports `*.nero.yml` files as typed modules, in browser and server code alike. */
export function nero(options: NeroOptions = {}): Plugin[] {
  const host = new ViteHost(options);
  const shared = sharedPlugins(host);
  const plugins = [
    configPlugin(host, shared.worker),
    ...shared.main,
    dependenciesPlugin(host),
    devGuardPlugin(host),
    devImportsPlugin(host),
    hotUpdatePlugin(host),
    typesPlugin(host),
  ];
  // One instance serves all environments of a build, so that each file is parsed once.
  return plugins.map((plugin) => ({ ...plugin, sharedDuringBuild: true }));
}

export default nero;

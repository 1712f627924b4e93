import type { ManifestVariable } from "@nero/core";
import {
  compilePlugin,
  guardPlugin,
  type Host,
  loadPlugin,
  manifestPlugin,
  VIRTUAL_ID,
  variablesIn,
  virtualPlugin,
  watchPlugin,
} from "@nero/rollup/internal";
import type { Plugin as RollupPlugin } from "rollup";
import type { Plugin } from "vite";

/** The Rollup plugins, placed in Vite's order, for the main bundles and for those of workers. */
export function sharedPlugins(host: Host): { main: Plugin[]; worker(): Plugin[] } {
  const place = (plugin: RollupPlugin, position: Partial<Plugin> = {}): Plugin => ({
    ...(plugin as Plugin),
    ...position,
  });
  // Each hook costs a call from Rolldown into JavaScript, so none is added where it has nothing to do.
  const inClientBuilds: Partial<Plugin> = {
    apply: "build",
    applyToEnvironment: (environment) => host.target({ environment }) === "client",
  };
  const whenWatching: Partial<Plugin> = {
    applyToEnvironment: ({ config }) => config.command === "serve" || !!config.build.watch,
  };
  const texts = new Map<string, string>();
  const common = (): Plugin[] => [
    place(loadPlugin(host, texts), { enforce: "pre" }),
    place(compilePlugin(host, texts), { enforce: "post" }),
    place(virtualPlugin(host, { id: VIRTUAL_ID }), { enforce: "pre" }),
    place(guardPlugin(host), { ...inClientBuilds, enforce: "post" }),
  ];

  // A page passes its variables on to its workers, so theirs belong in its manifest.
  const ofWorkers = new Map<string, ManifestVariable[]>();
  const workerVariables: RollupPlugin = {
    name: "nero:worker-variables",
    generateBundle(_options, bundle): void {
      const entry = Object.values(bundle).find((output) => output.type === "chunk" && output.isEntry);
      ofWorkers.set(entry?.type === "chunk" ? `${entry.facadeModuleId}` : "", variablesIn(this, bundle));
    },
  };
  return {
    main: [
      ...common(),
      place(watchPlugin(host), whenWatching),
      place(manifestPlugin(host, ofWorkers), inClientBuilds),
    ],
    worker: (): Plugin[] => [...common(), place(workerVariables)],
  };
}

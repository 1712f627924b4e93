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
  const texts = new Map<string, string>();
  const common = (): Plugin[] => [
    place(loadPlugin(host, texts), { enforce: "pre" }),
    place(compilePlugin(host, texts), { enforce: "post" }),
    place(virtualPlugin(host, { id: VIRTUAL_ID }), { enforce: "pre" }),
    place(guardPlugin(host), { apply: "build", enforce: "post" }),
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
    main: [...common(), place(watchPlugin(host)), place(manifestPlugin(host, ofWorkers), { apply: "build" })],
    worker: (): Plugin[] => [...common(), place(workerVariables)],
  };
}

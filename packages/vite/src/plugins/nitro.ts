import { modulePlugins } from "@nero/rollup/hooks";
import type { Environment, Plugin, ResolvedConfig } from "vite";
import { EnvironmentHost } from "../host.ts";
import type { ProjectOf } from "../vite-project.ts";

interface Nitro {
  hooks: {
    hook(
      name: "prerender:config",
      listener: (config: { rollupConfig?: { plugins?: unknown } }) => void,
    ): void;
  };
}

/** Nitro 3 prerenders with a bundle of its own, made without Vite's plugins. It calls a plugin's `nitro.setup`. */
export function nitroPlugin(projectOf: ProjectOf): Plugin & { nitro: { setup(nitro: Nitro): void } } {
  let resolved: ResolvedConfig;
  return {
    name: "nero:nitro",
    configResolved(config): void {
      if (config.command === "build") resolved = config;
    },
    nitro: {
      setup({ hooks }): void {
        hooks.hook("prerender:config", (config) => {
          const environment = { ...resolved, ...resolved.environments.nitro } as Environment["config"];
          const host = new EnvironmentHost(projectOf(resolved), environment);
          config.rollupConfig = {
            ...config.rollupConfig,
            plugins: [modulePlugins(host), config.rollupConfig?.plugins ?? []].flat(),
          };
        });
      },
    },
  };
}

import { setImmediate } from "node:timers/promises";
import { toPosix } from "@nero/project";
import type { Plugin } from "vite";
import type { EnvironmentHost } from "../host.ts";

/** A build declares the configs that it imports. The dev server follows every config as it changes. */
export function typesPlugin({ project, declarations, isDev, claimed, vite }: EnvironmentHost): Plugin {
  let declared: Promise<void> | undefined;
  return {
    name: "nero:types",
    // The work is done while the bundler renders, in its own threads.
    buildEnd(): void {
      const declare = (): void => {
        for (const file of claimed) declarations.update(file, vite.warn);
      };
      if (!isDev && claimed.size) declared = setImmediate().then(declare);
    },
    closeBundle: (): Promise<void> | undefined => declared,
    watchChange(changed): void {
      if (!isDev) return;
      const file = toPosix(changed);
      for (const config of project.configsThatRead(file)) declarations.updateSoon(config, vite.warn);
      if (project.tags.files.includes(file)) void declarations.updateAll(vite.warn);
    },
  };
}

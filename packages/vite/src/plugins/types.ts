import { toPosix } from "@nero/project";
import type { Plugin } from "vite";
import type { EnvironmentHost } from "../host.ts";

/** A build declares the configs that it imports. The dev server follows every config as it changes. */
export function typesPlugin({ project, declarations, isDev, claimed, vite }: EnvironmentHost): Plugin {
  return {
    name: "nero:types",
    buildEnd(): void {
      if (!isDev) for (const file of claimed) declarations.update(file, vite.warn);
    },
    watchChange(changed): void {
      if (!isDev) return;
      const file = toPosix(changed);
      for (const config of project.configsThatRead(file)) declarations.updateSoon(config, vite.warn);
      if (project.tags.files.includes(file)) void declarations.updateAll(vite.warn);
    },
  };
}

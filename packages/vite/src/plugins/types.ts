import { setImmediate } from "node:timers/promises";
import { toPosix } from "@nero/project";
import type { Plugin } from "vite";
import type { EnvironmentHost } from "../host.ts";

/** A build declares the configs that it imports. */
export function buildTypesPlugin({ declarations, claimed, vite }: EnvironmentHost): Plugin {
  let declared: Promise<void> | undefined;
  function declare(): Promise<void> {
    declared ??= setImmediate().then(() => {
      for (const file of claimed) declarations.update(file, vite.warn);
    });
    return declared;
  }
  return {
    name: "nero:types",
    buildEnd(error): Promise<void> | undefined {
      declared = undefined;
      return error && declare();
    },
    // Next the bundler minifies in threads of its own, which leaves this one free.
    renderChunk: { order: "post", handler: (): undefined => void declare() },
    closeBundle: declare,
  };
}

/** The dev server follows every config as it changes. */
export function devTypesPlugin({ project, declarations, vite }: EnvironmentHost): Plugin {
  return {
    name: "nero:types",
    watchChange(changed): void {
      const file = toPosix(changed);
      for (const config of project.configsThatRead(file)) declarations.updateSoon(config, vite.warn);
      if (project.tags.files.includes(file)) void declarations.updateAll(vite.warn);
    },
  };
}

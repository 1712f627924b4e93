import { chunksOf, workerVariablesIn } from "@nero/rollup/hooks";
import type { Plugin } from "rollup";
import type { ViteProject } from "../vite-project.ts";

/** A page may pass its variables on to its workers, so theirs belong in its manifest. */
export function workerVariablesPlugin({ workerVariables }: ViteProject): Plugin {
  return {
    name: "nero:worker-variables",
    generateBundle(_options, bundle): void {
      const entry = chunksOf(bundle).find(({ isEntry }) => isEntry);
      workerVariables.set(`${entry?.facadeModuleId}`, workerVariablesIn(this, bundle));
    },
  };
}

import { describeIssue, noteOnAll, problems } from "@nero/project";
import { chunksOf, isServiceWorker, metaOf } from "@nero/rollup/hooks";
import type { Plugin } from "rollup";
import type { EnvironmentHost } from "../host.ts";

/** A library is published, and with it the values that public variables have on its author's machine. */
export function libraryPlugin(host: EnvironmentHost): Plugin {
  return {
    name: "nero:library",
    generateBundle(_options, bundle): void {
      if (isServiceWorker(bundle)) return;
      const variables = chunksOf(bundle).flatMap(({ moduleIds, code }) =>
        moduleIds
          .flatMap((id) => metaOf(this, id)?.variables ?? [])
          .filter(({ built }) => built?.some((name) => code.includes(name))),
      );
      for (const note of noteOnAll(variables, problems.bakedIntoLibrary))
        host.vite.warnOnce(describeIssue(note));
    },
  };
}

import { carriedOf, describeIssue, describeVariables, problems } from "@nero/project";
import { chunksOf, compiledModule, isServiceWorker } from "@nero/rollup/hooks";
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
          .flatMap((id) => compiledModule(host, id) ?? [])
          .flatMap((compiled) =>
            describeVariables(
              compiled,
              carriedOf(host.project, host.sources(), { program: compiled }).values,
            ),
          )
          .filter(({ built }) => built?.some((name) => code.includes(name))),
      );
      const [first] = variables;
      const names = [...new Set(variables.map(({ name }) => name))];
      if (first)
        host.vite.warnOnce(describeIssue({ ...first, path: "", ...problems.bakedIntoLibrary(names) }));
    },
  };
}

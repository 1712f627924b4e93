import { DEFAULT_NAME, describeIssue, fileIssue, parseId, problems } from "@nero/project";
import type { ExternalOption, OutputBundle, Plugin, PluginContext } from "rollup";
import type { Host } from "../host.ts";
import { chunksOf } from "../worker-reach.ts";
import { RUNTIME_ID, VIRTUAL_ID } from "./virtual.ts";

/** A pattern for all packages, such as `/^[^./]/`, also matches our virtual modules, which no package could supply. */
export function externalsPlugin({ isLibrary, target }: Host): Plugin {
  // A library leaves `virtual:nero` to the app that uses it.
  const isOurs = (id: string): boolean =>
    VIRTUAL_ID.test(id) && (id.startsWith("\0") || (id === "virtual:nero" && !isLibrary));
  function noteExternalConfigs(this: PluginContext, _options: unknown, bundle: OutputBundle): void {
    for (const file of new Set(chunksOf(bundle).flatMap(({ imports }) => imports)))
      if (/^[^./]/.test(file) && DEFAULT_NAME.test(parseId(file).file))
        this.warn(describeIssue(fileIssue(problems.externalConfig(), file)));
  }
  return {
    name: "nero:externals",
    generateBundle: isLibrary || target === "client" ? undefined : noteExternalConfigs,
    options(options) {
      const { external = [] } = options;
      const isExternal = matcherOf(external);
      // A function costs Rolldown a call into JavaScript for each import, so other lists stay lists.
      if (typeof external !== "function" && !isExternal(RUNTIME_ID, undefined, false)) return null;
      return {
        ...options,
        external: (id, importer, isResolved) =>
          isExternal(id, importer, isResolved) && !(isOurs(id) && isExternal(RUNTIME_ID, importer, false)),
      };
    },
  };
}

function matcherOf(external: ExternalOption): Extract<ExternalOption, (...args: never[]) => unknown> {
  if (typeof external === "function") return external;
  const patterns = [external].flat();
  return (id) =>
    patterns.some((pattern) => (pattern instanceof RegExp ? id.search(pattern) >= 0 : pattern === id));
}

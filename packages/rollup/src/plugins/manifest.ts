import {
  describeIssue,
  MANIFEST_FILE,
  MANIFEST_VERSION,
  type Manifest,
  type ManifestVariable,
  problems,
} from "@nero/project";
import type { OutputBundle, Plugin, PluginContext } from "rollup";
import type { Host } from "../host.ts";
import { metaOf } from "./compile.ts";

/** The public variables that a bundle reads. One that tree-shaking removed is not asked for at deploy time. */
export function variablesIn(context: PluginContext, bundle: OutputBundle): ManifestVariable[] {
  return Object.values(bundle).flatMap((output) => {
    if (output.type !== "chunk") return [];
    const variables = output.moduleIds.flatMap((id) => metaOf(context, id)?.variables ?? []);
    if (!variables.length) return [];
    const quoted = new Set(output.code.match(/(?<=["'`])\w+(?=["'`])/g));
    return variables.filter(({ name }) => quoted.has(name) || /\W/.test(name));
  });
}

/** Records a client build's public variables for `nero inject`. `others` are those of its workers. */
export function manifestPlugin(host: Host, others: Map<string, ManifestVariable[]> = new Map()): Plugin {
  return {
    name: "nero:manifest",
    generateBundle(_options, bundle): void {
      if (!host.project.compiledFiles.size || host.target !== "client") return;
      const variables = [...variablesIn(this, bundle), ...[...others.values()].flat()];
      // A site whose configs read no variable still gets a manifest, so that its deploy script works.
      const isSite = (): boolean => {
        const ids = [...this.getModuleIds()];
        return ids.some((id) => id.endsWith(".html")) && ids.some((id) => metaOf(this, id));
      };
      if (!variables.length && !isSite()) return;
      for (const variable of variables) {
        if (!variable.required || variable.built || variable.unless || variable.when) continue;
        this.warn(describeIssue({ ...variable, ...problems.unsetAtBuild(variable.name) }));
      }
      const manifest: Manifest = { version: MANIFEST_VERSION, variables };
      this.emitFile({
        type: "asset",
        fileName: MANIFEST_FILE,
        source: `${JSON.stringify(manifest, null, 2)}\n`,
      });
    },
  };
}

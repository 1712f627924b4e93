import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import {
  describeIssue,
  MANIFEST_FILE,
  MANIFEST_VERSION,
  type Manifest,
  type ManifestVariable,
  type Project,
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
    generateBundle({ dir, file }, bundle, isWrite): void {
      if (!host.project.history.files.size || host.target !== "client") return;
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
      const entries = entriesOf(bundle, host.project);
      const folder = dir ?? dirname(file ?? "");
      const ofOthers = isWrite
        ? recordedIn(folder).filter(({ entry }) => entry && !entries.includes(entry))
        : [];
      const own = variables.map((variable) => ({ ...variable, entry: entries[0] }));
      const manifest: Manifest = { version: MANIFEST_VERSION, variables: [...ofOthers, ...own] };
      this.emitFile({
        type: "asset",
        fileName: MANIFEST_FILE,
        source: `${JSON.stringify(manifest, null, 2)}\n`,
      });
    },
  };
}

/** Tells one build from another. These are hashes, because a manifest is served and a source path is no visitor's business. */
function entriesOf(bundle: OutputBundle, { directory }: Project): string[] {
  return Object.values(bundle)
    .flatMap((output) =>
      output.type === "chunk" && output.isEntry ? (output.facadeModuleId ?? output.name) : [],
    )
    .map((id) => createHash("sha256").update(id.replaceAll(directory, "")).digest("hex").slice(0, 8))
    .sort();
}

/** What earlier builds into a folder have recorded, as a page's build has before that of its service worker. */
function recordedIn(folder: string): ManifestVariable[] {
  try {
    const { version, variables }: Manifest = JSON.parse(readFileSync(join(folder, MANIFEST_FILE), "utf8"));
    return version === MANIFEST_VERSION ? [...variables] : [];
  } catch {
    return [];
  }
}

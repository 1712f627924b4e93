import { createHash } from "node:crypto";
import { dirname, join } from "node:path";
import {
  describeIssue,
  MANIFEST_FILE,
  MANIFEST_VERSION,
  type Manifest,
  type ManifestVariable,
  type NeroIssue,
  noteOnAll,
  type Project,
  parseJson,
  problems,
  textAt,
} from "@nero/project";
import type { OutputBundle, Plugin, PluginContext } from "rollup";
import type { Host } from "../host.ts";
import { chunksOf, isServiceWorker, takesVariables } from "../worker-reach.ts";
import { metaOf } from "./compile.ts";

/** The public variables that a bundle reads. One that tree-shaking removed is not asked for at deploy time. */
function variablesIn(context: PluginContext, bundle: OutputBundle): ManifestVariable[] {
  return chunksOf(bundle).flatMap((output) => {
    const variables = output.moduleIds.flatMap((id) => metaOf(context, id)?.variables ?? []);
    if (!variables.length) return [];
    const words = variables.map(({ name }) => name).filter((name) => !/\W/.test(name));
    const pattern = new RegExp(`["'\`](${words.join("|")})(?=["'\`])`, "g");
    const quoted = new Set(Array.from(output.code.matchAll(pattern), ([, name]) => name));
    return variables.filter(({ name }) => quoted.has(name) || /\W/.test(name));
  });
}

export function workerVariablesIn(context: PluginContext, bundle: OutputBundle): ManifestVariable[] {
  const variables = variablesIn(context, bundle);
  if (!variables.length || takesVariables(context, bundle)) return variables;
  return variables.map((variable) => ({ ...variable, isOutOfReach: true }));
}

/** Records a client build's public variables for `nero inject`. `others` are those of its workers. */
export function manifestPlugin(host: Host, others: Map<string, ManifestVariable[]> = new Map()): Plugin {
  return {
    name: "nero:manifest",
    generateBundle({ dir, file }, bundle, isWrite): void {
      if (!host.project.history.files.size || host.target !== "client") return;
      const ofEntries = (isServiceWorker(bundle) ? workerVariablesIn : variablesIn)(this, bundle);
      const variables = [...ofEntries, ...[...others.values()].flat()];
      // A site whose configs read no variable still gets a manifest, so that its deploy script works.
      const isSite = (): boolean => {
        const ids = [...this.getModuleIds()];
        const hasPages = host.servesOtherPages || ids.some((id) => id.endsWith(".html"));
        return hasPages && ids.some((id) => metaOf(this, id));
      };
      if (!variables.length && !isSite()) return;
      for (const doubt of doubtsAbout(variables)) this.warn(describeIssue(doubt));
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

function doubtsAbout(variables: ManifestVariable[]): NeroIssue[] {
  const unset = variables.filter(
    ({ required, built, unless, when }) => required && !built && !unless && !when,
  );
  const starved = unset.filter(({ isOutOfReach }) => isOutOfReach).map(({ name }) => name);
  // Supplying it at deploy time would serve the page, and leave the worker broken.
  const doubts = unset
    .filter(({ name, isOutOfReach }) => isOutOfReach || !starved.includes(name))
    .map((variable) => ({
      ...variable,
      ...(variable.isOutOfReach ? problems.unsetInWorker : problems.unsetAtBuild)(
        variable.name,
        variable.invalid,
      ),
    }));
  const kept = variables.filter((variable) => variable.isOutOfReach && !unset.includes(variable));
  return [...doubts, ...noteOnAll(kept, problems.keptInWorker)];
}

/** Tells one build from another. These are hashes, because a manifest is served and a source path is no visitor's business. */
function entriesOf(bundle: OutputBundle, { directory }: Project): string[] {
  return chunksOf(bundle)
    .flatMap(({ isEntry, facadeModuleId, name }) => (isEntry ? (facadeModuleId ?? name) : []))
    .map((id) => createHash("sha256").update(id.replaceAll(directory, "")).digest("hex").slice(0, 8))
    .sort();
}

/** What earlier builds into a folder have recorded, as a page's build has before that of its service worker. */
function recordedIn(folder: string): ManifestVariable[] {
  const { version, variables } = parseJson<Manifest>(textAt(join(folder, MANIFEST_FILE))) ?? {};
  return version === MANIFEST_VERSION && Array.isArray(variables) ? variables : [];
}

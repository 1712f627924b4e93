import { dirname, resolve } from "node:path";
import {
  CopyFinder,
  isSourceRequest,
  parseId,
  subjectOf,
  toPosix,
  withoutQuery,
  YAML_ID,
} from "@nero/project";
import type { OutputAsset, OutputChunk, Plugin } from "rollup";
import { announce, type Host } from "../host.ts";
import type { Content, OutputScan } from "../output-scan.ts";
import { chunksOf } from "../worker-reach.ts";
import { sourceRefusal } from "./load.ts";

type Output = OutputAsset | OutputChunk;

interface Copy {
  file: string;
  /** The name of the output that holds its text. */
  place: string;
}

/**
 * Looks through a client's output. The text of a config, or of a file that one includes, fails the build. What
 * `scan` finds is a warning, or under `strict` an error.
 */
export function outputPlugin(host: Host, scan?: OutputScan): Plugin {
  const { project } = host;
  const { guarded } = project;
  return {
    name: "nero:output",
    buildStart(): void {
      // A rebuild in watch mode may have new configs, and a worker's bundle has those of its page.
      void (scan ? guarded.searchAgain() : guarded.search());
      scan?.start();
    },
    generateBundle: {
      order: "post",
      async handler({ dir, file = "" }, bundle): Promise<void> {
        await guarded.search();
        for (const id of this.getModuleIds()) guarded.lookAround(toPosix(parseId(id).file));
        if (!guarded.files.size) return;
        const outputs = Object.values(bundle);
        const contents = contentsOnDemand(outputs);
        const { exposeSource = false } = project.options;
        const copy = exposeSource ? undefined : findCopy(outputs, contents, host);
        if (copy) this.error(`${sourceRefusal(project.nameOf(copy.file))} The text is in ${copy.place}.`);
        if (!scan) return;
        const folder = toPosix(resolve(host.root, dir ?? dirname(file)));
        // A library imports its configs as externals, and ships them for the app to compile.
        const importsYaml = chunksOf(bundle).some(({ imports }) => imports.some((id) => YAML_ID.test(id)));
        const leaks = scan.inOutput(folder, contents, exposeSource || importsYaml);
        announce(project, leaks, (message) => this.warn(message));
      },
    },
    closeBundle: {
      order: "post",
      sequential: true,
      async handler(): Promise<void> {
        if (scan) announce(project, await scan.onDisk(), (message) => this.warn(message));
      },
    },
  };
}

/** Rolldown copies a content each time that it is asked for, which costs more than searching it. */
function contentsOnDemand(outputs: Output[]): () => Content[] {
  let contents: Content[] | undefined;
  return () => {
    contents ??= outputs.map((output) => [
      output.fileName,
      output.type === "chunk" ? output.code : output.source,
    ]);
    return contents;
  };
}

/** A guarded file whose text is in the output. What the bundler knows of its modules and assets comes first. */
function findCopy(outputs: Output[], contents: () => Content[], host: Host): Copy | undefined {
  for (const output of outputs) {
    const file = originOf(output, host);
    if (file) return { file, place: output.fileName };
  }
  const files = host.project.guarded.worthSearching;
  if (!files.length) return undefined;
  const copies = new CopyFinder(files);
  for (const [place, content] of contents()) {
    const file = copies.find(content);
    if (file) return { file, place };
  }
  return undefined;
}

/** The guarded file that an asset was made from, or that another plugin has made a module of. */
function originOf(output: Output, { project, claimed, root }: Host): string | undefined {
  if (output.type === "asset")
    return output.originalFileNames?.map((name) => toPosix(resolve(root, name))).find(project.handles);
  for (const id of output.moduleIds) {
    const isText = isSourceRequest({ query: id.slice(withoutQuery(id).length) });
    if (claimed.has(parseId(id).file) && !isText) continue;
    // A declaration holds the comments of its config.
    const file = project.guarded.behind(toPosix((isText && subjectOf(withoutQuery(id))) || id));
    if (file) return file;
  }
  return undefined;
}

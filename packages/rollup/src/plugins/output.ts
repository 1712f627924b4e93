import { dirname, resolve } from "node:path";
import { CopyFinder, isSourceRequest, parseId, toPosix } from "@nero/project";
import type { OutputAsset, OutputChunk, Plugin } from "rollup";
import { announce, type Host } from "../host.ts";
import type { Content, OutputScan } from "../output-scan.ts";
import { sourceRefusal } from "./load.ts";

type Output = OutputAsset | OutputChunk;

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
      void guarded.search();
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
        const copied = project.options.exposeSource ? undefined : findCopy(outputs, contents, host);
        if (copied) this.error(sourceRefusal(project.nameOf(copied)));
        if (scan)
          announce(this, project, scan.inOutput(toPosix(resolve(host.root, dir ?? dirname(file))), contents));
      },
    },
    closeBundle: {
      order: "post",
      sequential: true,
      async handler(): Promise<void> {
        if (scan) announce(this, project, await scan.onDisk());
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
function findCopy(outputs: Output[], contents: () => Content[], host: Host): string | undefined {
  for (const output of outputs) {
    const origin = originOf(output, host);
    if (origin) return origin;
  }
  const files = host.project.guarded.worthSearching;
  if (!files.length) return undefined;
  const copies = new CopyFinder(files);
  for (const [, content] of contents()) {
    const file = copies.find(content);
    if (file) return file;
  }
  return undefined;
}

/** The guarded file that an asset was made from, or that another plugin has made a module of. */
function originOf(output: Output, { project, claimed, root }: Host): string | undefined {
  if (output.type === "asset")
    return output.originalFileNames?.map((name) => toPosix(resolve(root, name))).find(project.handles);
  for (const id of output.moduleIds) {
    const request = parseId(id);
    const file =
      claimed.has(request.file) && !isSourceRequest(request)
        ? undefined
        : project.guarded.behind(toPosix(id));
    if (file) return file;
  }
  return undefined;
}

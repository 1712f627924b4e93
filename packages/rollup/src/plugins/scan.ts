import { statSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { findFiles, LeakScan, type NeroIssue, toPosix } from "@nero/project";
import type { Plugin } from "rollup";
import { announce, type Host } from "../host.ts";

/** What a prerendering step writes. Scripts that are not of this bundle may be a server's. */
const PAGE = /\.(?:html?|json|txt|xml|svg|data|rsc|webmanifest)$/i;

/** The leak scan of one client build. It reads each file once, however often a folder is offered. */
export class OutputScan {
  readonly #host: Host;
  readonly #folders = new Set<string>();
  /** The size that each file had when it was read. */
  readonly #sizes = new Map<string, number>();
  #scan: LeakScan | undefined;
  #startedAt = 0;

  constructor(host: Host) {
    this.#host = host;
  }

  start(): void {
    this.#scan = undefined;
    this.#sizes.clear();
    // Some file systems keep whole seconds.
    this.#startedAt = Date.now() - 1000;
    void this.#host.project.guarded.search();
  }

  async inOutput(
    folder: string,
    outputs: [name: string, content: string | Uint8Array][],
  ): Promise<NeroIssue[]> {
    const scan = await this.#open();
    if (!scan.size) return [];
    this.#folders.add(folder);
    return outputs.flatMap(([name, content]) => {
      this.#sizes.set(`${folder}/${name}`, Buffer.byteLength(content));
      return scan.find(this.#host.project.nameOf(`${folder}/${name}`), content);
    });
  }

  /** What has been copied or prerendered into the output folders, and into `others`, since the build began. */
  async onDisk(...others: string[]): Promise<NeroIssue[]> {
    const { project, publicDir } = this.#host;
    const scan = this.#scan;
    const issues: NeroIssue[] = [];
    for (const folder of scan?.size ? [...this.#folders, ...others] : []) {
      for (const file of await findFiles(folder, /^/, { hidden: true })) {
        const stats = statSync(file, { throwIfNoEntry: false });
        const isCopied =
          !!publicDir && !!statSync(publicDir + file.slice(folder.length), { throwIfNoEntry: false });
        if (
          !stats?.isFile() ||
          this.#sizes.get(file) === stats.size ||
          !(isCopied || (PAGE.test(file) && stats.mtimeMs >= this.#startedAt))
        )
          continue;
        this.#sizes.set(file, stats.size);
        issues.push(...((await scan?.findInFile(file, project.nameOf(file))) ?? []));
      }
    }
    return issues;
  }

  async #open(): Promise<LeakScan> {
    const { project } = this.#host;
    await project.guarded.search();
    const { configs } = project.guarded;
    this.#scan ??= new LeakScan(project, configs, configs.length ? this.#host.variables() : {});
    return this.#scan;
  }
}

/** Warns of sensitive texts in a client build's output. Under `strict` it fails the build. */
export function scanPlugin(host: Host, scan: OutputScan = new OutputScan(host)): Plugin {
  return {
    name: "nero:scan",
    buildStart: (): void => scan.start(),
    generateBundle: {
      order: "post",
      async handler({ dir, file = "" }, bundle): Promise<void> {
        const outputs = Object.values(bundle).map((output): [string, string | Uint8Array] => [
          output.fileName,
          output.type === "chunk" ? output.code : output.source,
        ]);
        announce(
          this,
          host.project,
          await scan.inOutput(toPosix(resolve(host.root, dir ?? dirname(file))), outputs),
        );
      },
    },
    closeBundle: {
      order: "post",
      sequential: true,
      async handler(): Promise<void> {
        announce(this, host.project, await scan.onDisk());
      },
    },
  };
}

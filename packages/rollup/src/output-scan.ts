import { statSync } from "node:fs";
import { findFiles, LeakScan, type NeroIssue } from "@nero/project";
import type { Host } from "./host.ts";

/** What a prerendering step writes. Scripts that are not of this bundle may be a server's. */
const PAGE = /\.(?:html?|json|txt|xml|svg|data|rsc|webmanifest)$/i;

export type Content = [fileName: string, content: string | Uint8Array];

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
  }

  inOutput(folder: string, contents: () => Content[]): NeroIssue[] {
    const { project } = this.#host;
    const scan = this.#scan ?? new LeakScan(project, project.guarded.configs, this.#host.sources());
    this.#scan = scan;
    if (!scan.size) return [];
    this.#folders.add(folder);
    return contents().flatMap(([name, content]) => {
      this.#sizes.set(`${folder}/${name}`, Buffer.byteLength(content));
      return scan.find(project.nameOf(`${folder}/${name}`), content);
    });
  }

  /** What has been copied or prerendered into the output folders, and into `others`, since the build began. */
  async onDisk(...others: string[]): Promise<NeroIssue[]> {
    const { project, publicDir } = this.#host;
    const scan = this.#scan;
    const issues: NeroIssue[] = [];
    for (const folder of scan?.size ? [...this.#folders, ...others] : []) {
      for (const file of await findFiles(folder, /^/, { skips: (name) => name === "node_modules" })) {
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
}

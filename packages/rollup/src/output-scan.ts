import { existsSync, readFileSync, type Stats, statSync } from "node:fs";
import { basename } from "node:path";
import {
  CopyFinder,
  ENV_NAME,
  fileIssue,
  findFiles,
  isWithin,
  LeakScan,
  type NeroIssue,
  problems,
  YAML_NAME,
} from "@nero/project";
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
  #mayShipYaml = false;

  constructor(host: Host) {
    this.#host = host;
  }

  start(): void {
    this.#scan = undefined;
    this.#sizes.clear();
    // Some file systems keep whole seconds.
    this.#startedAt = Date.now() - 1000;
  }

  /** `mayShipYaml`: the output is meant to have configs beside it. */
  inOutput(folder: string, contents: () => Content[], mayShipYaml: boolean): NeroIssue[] {
    const { project } = this.#host;
    const scan = this.#scan ?? new LeakScan(project, project.guarded.configs, this.#host.sources());
    this.#scan = scan;
    this.#mayShipYaml = mayShipYaml;
    this.#folders.add(folder);
    return (scan.size ? contents() : []).flatMap(([name, content]) => {
      this.#sizes.set(`${folder}/${name}`, Buffer.byteLength(content));
      return scan.find(project.nameOf(`${folder}/${name}`), content);
    });
  }

  /** What has been copied or prerendered into the output folders, and into `others`, since the build began. */
  async onDisk(...others: string[]): Promise<NeroIssue[]> {
    const issues: NeroIssue[] = [];
    if (this.#scan)
      for (const folder of [...this.#folders, ...others])
        issues.push(...(await this.#inFolder(folder, this.#scan)));
    return issues;
  }

  async #inFolder(folder: string, scan: LeakScan): Promise<NeroIssue[]> {
    const { project, publicDir } = this.#host;
    // Output that is written beside the sources has the real configs and `.env` around it.
    const holdsSources = isWithin(project.directory, folder);
    const originals =
      holdsSources || this.#mayShipYaml
        ? []
        : project.guarded.worthSearching.filter((file) => !isWithin(file, folder));
    if (!scan.size && !originals.length) return [];
    const isWorthReading = (file: string, { mtimeMs }: Stats): boolean =>
      (PAGE.test(file) && mtimeMs >= this.#startedAt) || (ENV_NAME.test(basename(file)) && !holdsSources);

    const issues: NeroIssue[] = [];
    let copies: CopyFinder | undefined;
    const skips = (name: string): boolean => name === "node_modules";
    for (const file of await findFiles(folder, scan.size ? /^/ : YAML_NAME, { skips })) {
      const stats = statSync(file, { throwIfNoEntry: false });
      if (!stats?.isFile() || this.#sizes.get(file) === stats.size) continue;
      const isPublic = !!publicDir && existsSync(publicDir + file.slice(folder.length));
      if (isPublic || isWorthReading(file, stats)) {
        if (scan.size) issues.push(...(await scan.findInFile(file, project.nameOf(file))));
      } else if (YAML_NAME.test(file)) {
        copies ??= new CopyFinder(originals);
        issues.push(...this.#asCopy(file, copies));
      } else continue;
      this.#sizes.set(file, stats.size);
    }
    return issues;
  }

  #asCopy(file: string, copies: CopyFinder): NeroIssue[] {
    const { project } = this.#host;
    const original = copies.find(readFileSync(file));
    const problem = problems.copiedConfig(project.nameOf(file));
    return original ? [fileIssue(problem, project.nameOf(original))] : [];
  }
}

import { posix } from "node:path";
import {
  cached,
  DEFAULT_NAME,
  distinctBy,
  ENV_NAME,
  foldersUpFrom,
  groupBy,
  packageFolder,
  toPosix,
  withRealPath,
  workspaceRoot,
} from "@nero/project";
import type { CodeAction, Connection, Position, Range } from "vscode-languageserver/node";
import type { Documents } from "../documents.ts";
import type { EditedProject } from "../projects/edited-project.ts";
import type { Projects } from "../projects/index.ts";
import type { Reading } from "../projects/readings.ts";
import { Watcher } from "../projects/watcher.ts";
import { type Finding, findingAtTop, findingsAtIncludes, findingsOf } from "./findings.ts";
import { issuesOf } from "./issues.ts";

/** Keystrokes that have queued up are taken together, and so are the events of one write to disk. */
const PAUSE_MS = { edit: 1, disk: 30 };

type Judged = { files: string[]; findings: Finding[] };

/** Keeps the editor's diagnostics up with the open texts, and with all that they depend on. */
export class Publisher {
  /** Hears that a change on disk may have outdated whatever the editor shows. */
  onStartOver: () => void = () => {};
  readonly #connection: Connection;
  readonly #documents: Documents;
  readonly #projects: Projects;
  readonly #watcher = new Watcher(() => this.#startOver());
  /** What was found in each config, until one of its files changes. */
  readonly #judged = new Map<string, Judged>();
  /** They stay known while the options fail to load, so that a repair is noticed. */
  readonly #inputs = new Set<string>();
  #published = new Map<string, Finding[]>();
  #timer: NodeJS.Timeout | undefined;
  #revision = 0;
  #hasStartedOver = false;

  constructor(connection: Connection, documents: Documents, projects: Projects) {
    this.#connection = connection;
    this.#documents = documents;
    this.#projects = projects;
    documents.onSettle = () => this.#startOver();
    documents.onEdit = (path) => {
      const isEnv = ENV_NAME.test(posix.basename(path));
      const names = withRealPath(path);
      for (const [entry, { files }] of this.#judged)
        if (isEnv || names.some((name) => files.includes(name))) this.#judged.delete(entry);
      this.#schedule(PAUSE_MS.edit);
    };
  }

  async fixesIn(uri: string, { start, end }: Range): Promise<CodeAction[]> {
    // An edit that was worked out for an older text would land in the wrong place.
    while (this.#timer) await this.#publish();
    return (this.#published.get(uri) ?? []).flatMap(({ diagnostic, fix }) => {
      if (!fix || isBefore(end, diagnostic.range.start)) return [];
      if (isBefore(diagnostic.range.end, start) && isBefore(fix.range.end, start)) return [];
      const edit = { changes: { [uri]: [fix] } };
      return {
        title: `Change to ${fix.newText}`,
        kind: "quickfix",
        isPreferred: true,
        diagnostics: [diagnostic],
        edit,
      };
    });
  }

  #startOver(): void {
    this.#projects.forget();
    this.#judged.clear();
    this.#hasStartedOver = true;
    this.#schedule(PAUSE_MS.disk);
  }

  #schedule(pause: number): void {
    this.#revision++;
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.#publish(), pause);
  }

  async #publish(): Promise<void> {
    const revision = this.#revision;
    const paths = [...this.#documents.texts.keys()];
    const owners = await Promise.all(
      paths.map((path) => this.#projects.of(path).catch((error: Error) => error)),
    );
    if (revision !== this.#revision || !this.#timer) return;
    clearTimeout(this.#timer);
    this.#timer = undefined;

    const findings = paths.flatMap((path, index) =>
      this.#findingsFor(path, owners[index] as EditedProject | Error),
    );
    if (!paths.length) this.#inputs.clear();
    this.#watcher.follow(this.#inputs);
    this.#send(paths, findings);
    if (this.#hasStartedOver) this.onStartOver();
    this.#hasStartedOver = false;
  }

  #findingsFor(path: string, owner: EditedProject | Error): Finding[] {
    for (const place of placesOfOptions(path)) this.#inputs.add(place);
    if (owner instanceof Error) return DEFAULT_NAME.test(path) ? [findingAtTop(path, owner)] : [];
    const { project, env } = owner;
    try {
      const found = owner.run(() => this.#judge(path, owner));
      return [...found, ...owner.run(() => findingsAtIncludes(owner, path, found))];
    } catch (error) {
      return [findingAtTop(path, error as Error)];
    } finally {
      for (const file of [...project.configFiles, ...project.tags.files]) this.#inputs.add(file);
      if (env.folder) this.#inputs.add(`${env.folder}/.env`);
    }
  }

  #judge(path: string, edited: EditedProject): Finding[] {
    const readings = edited.readingsOf(path);
    const judge = ({ entry, files }: Reading): Judged => {
      for (const file of files) this.#inputs.add(file);
      const roots = readings.flatMap((reading) => (reading.entry === entry ? [reading.root] : []));
      return { files, findings: findingsOf(edited, issuesOf(edited, entry, roots)) };
    };
    const findings = readings.flatMap((one) => cached(this.#judged, one.entry, () => judge(one)).findings);
    if (!readings.length || readings.some(({ entry }) => entry === path)) return findings;
    // The config that includes this file may fail before it gets here.
    return [
      ...findings,
      ...findingsOf(edited, { errors: edited.project.draft(path).report.errors, warnings: [] }),
    ];
  }

  #send(open: string[], findings: Finding[]): void {
    const documents = this.#documents;
    const uris = new Map<string, string>();
    const uriOf = (path: string): string => cached(uris, path, () => documents.uriOf(path));
    // Several modes and configs may find the same, and then the gravest counts.
    const distinct = distinctBy(
      findings.toSorted((a, b) => Number(b.diagnostic.severity) - Number(a.diagnostic.severity)),
      ({ path, diagnostic }) => JSON.stringify([uriOf(path), diagnostic.range.start, diagnostic.message]),
    );
    const stale = this.#published.keys();
    this.#published = new Map([
      ...open.map((path): [string, Finding[]] => [uriOf(path), []]),
      ...groupBy(distinct, ({ path }) => uriOf(path)),
    ]);
    for (const uri of new Set([...stale, ...this.#published.keys()])) {
      const diagnostics = this.#published.get(uri)?.map(({ diagnostic }) => diagnostic) ?? [];
      void this.#connection.sendDiagnostics({ uri, version: documents.versionOf(uri), diagnostics });
    }
  }
}

/** Where a `nero.config.*` for a file may be, or come to be. */
function placesOfOptions(path: string): string[] {
  const start = posix.dirname(path);
  const top = toPosix(workspaceRoot(start) ?? packageFolder(start));
  return foldersUpFrom(start)
    .filter((folder) => folder.length >= top.length)
    .map((folder) => `${folder}/nero.config`);
}

function isBefore(one: Position, other: Position): boolean {
  return (one.line - other.line || one.character - other.character) < 0;
}

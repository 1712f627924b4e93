import { createReadStream, statSync } from "node:fs";
import type { Readable } from "node:stream";
import {
  addNew,
  type Compiled,
  isSensitiveName,
  issueAt,
  type NamedSource,
  NeroError,
  type NeroIssue,
  problems,
} from "@nero/core";
import { isEnvSource } from "../env/env-files.ts";
import { isCopy } from "../env/lines.ts";
import type { Project } from "../project.ts";
import { credentialsIn } from "./credentials.ts";
import { type Find, Finder } from "./finder.ts";
import { ConfigTexts, type Holder, MIN_LENGTH, type Sensitive } from "./sensitive.ts";

/** A config that nothing imports is not worth more than a moment of each build. */
const MAX_UNIMPORTED_BYTES = 256 * 1024;

/** Looks for the sensitive texts of a project's configs. What it reports names keys and places, never a value. */
export class LeakScan {
  /** The sensitive variables that are not set, and so cannot be looked for. */
  readonly unset: string[];
  readonly size: number;
  readonly #finder: Finder<Sensitive>;

  constructor(project: Project, files: string[], sources: NamedSource[]) {
    const textsOf = (compiled: Compiled): ConfigTexts => new ConfigTexts(compiled, sources);
    // A custom tag may have read anything, so what it returns is not taken for public, but searched in turn.
    const dry = files.flatMap((file) => dryRuns(project, file)).map(textsOf);
    const real = project.options.tags && dry.length ? project.history.modules.map(textsOf) : [];
    const all = [
      ...[...dry, ...real].flatMap(({ sensitive }) => sensitive),
      ...readByTags(real, project, sources),
    ];

    const ignored = [project.options.scanIgnore ?? []].flat();
    const isIgnored = ({ path, variable }: Holder): boolean =>
      ignored.some(
        (name) =>
          name === variable || name === path || path.startsWith(`${name}.`) || path.startsWith(`${name}[`),
      );
    const shown = new Set([
      ...all.filter(isIgnored).map(({ text }) => text),
      ...madePublic(project, sources),
    ]);
    const candidates = all.filter(({ text }) => text.length >= MIN_LENGTH && !shown.has(text));
    const publicText = candidates.length
      ? dry.flatMap((texts) => texts.public.map(({ text }) => text)).join("\0")
      : "";
    const needles = new Map<string, Sensitive>();
    for (const sensitive of candidates)
      if (!needles.has(sensitive.text) && !publicText.includes(sensitive.text))
        needles.set(sensitive.text, sensitive);

    const unset = dry.flatMap((texts) => texts.unset).filter((holder) => !isIgnored(holder));
    this.unset = [...new Set(unset.flatMap(({ variable }) => variable ?? []))];
    this.size = needles.size;
    this.#finder = new Finder([...needles.values()]);
  }

  find(place: string, content: string | Uint8Array): NeroIssue[] {
    return this.size ? this.start(place)(content) : [];
  }

  /** Starts on a content that comes in pieces. Each key is reported once. */
  start(
    place: string,
    { hasLines = true }: { hasLines?: boolean } = {},
  ): (chunk: string | Uint8Array) => NeroIssue[] {
    const search = this.#finder.start();
    const reported = new Set<string>();
    const isNew = ({ needle: { at, path } }: Find<Sensitive>): boolean =>
      addNew(reported, `${at.source.name} ${path}`);
    return (chunk) =>
      search(chunk)
        .filter(isNew)
        .map(({ needle: { at, path, variable }, line }) => {
          const shown = this.#finder.find(place).length
            ? "a place whose name holds a secret too"
            : place + (hasLines ? `:${line}` : "");
          return { ...issueAt(problems.leak(path, variable, shown), at), path, variable };
        });
  }

  /** Reads a file in pieces, and unpacks a compressed copy. */
  async findInFile(path: string, place: string): Promise<NeroIssue[]> {
    const search = this.start(place);
    const issues: NeroIssue[] = [];
    const read = async (stream: Readable): Promise<void> => {
      for await (const chunk of stream) issues.push(...search(chunk));
    };
    const open = (): Readable => createReadStream(path, { highWaterMark: 1 << 20 });
    if (/\.(gz|br)$/i.test(path)) {
      const { createBrotliDecompress, createGunzip } = await import("node:zlib");
      const unpacker = /z$/i.test(path) ? createGunzip() : createBrotliDecompress();
      await read(
        open()
          .on("error", (error) => unpacker.destroy(error))
          .pipe(unpacker),
      ).catch(() => read(open()));
    } else await read(open());
    return issues;
  }
}

/** The config as the mode chooses it, and as each import with `?root=` does. A broken one reports that elsewhere. */
function dryRuns(project: Project, file: string): Compiled[] {
  return [...new Set([undefined, ...project.history.rootsOf(file)])].flatMap((root) => {
    try {
      return mayHoldSecrets(project, file) ? project.dryRun(file, root) : [];
    } catch (error) {
      if (error instanceof NeroError || !project.history.files.has(file)) return [];
      throw error;
    }
  });
}

function mayHoldSecrets(project: Project, file: string): boolean {
  if (!project.history.files.has(file) && statSync(file).size > MAX_UNIMPORTED_BYTES) return false;
  const { text, isServerOnly } = project.files.read(file);
  return isServerOnly || text.includes("!");
}

/** Sensitive variables that no config names, but that a custom tag has read by itself and made public. */
function readByTags(configs: ConfigTexts[], { settings }: Project, sources: NamedSource[]): Sensitive[] {
  const results = configs.flatMap((texts) => texts.public);
  if (!results.length) return [];
  return sources
    .flatMap(({ values }) => Object.entries(values))
    .flatMap(([variable, value]) => {
      if (typeof value !== "string" || settings.publicNames.test(variable)) return [];
      return [...(isSensitiveName(variable) ? [value.trim()] : []), ...credentialsIn(value.trim())].flatMap(
        (text) => {
          const holder = results.find((result) => result.text.includes(text));
          return holder ? { ...holder, variable, text } : [];
        },
      );
    });
}

/** The values that a line of `.env` copies into a public variable. */
function madePublic({ settings }: Project, sources: NamedSource[]): string[] {
  return sources
    .filter(isEnvSource)
    .flatMap(({ lines, values }) =>
      [...lines.values()].flatMap(
        (line) => (settings.publicNames.test(line.name) && isCopy(line) && values[line.name]?.trim()) || [],
      ),
    );
}

import { existsSync, statSync } from "node:fs";
import { basename, resolve } from "node:path";
import {
  describeIssue,
  envDirOf,
  envFilesIn,
  type ParsedEnv,
  type Project,
  readEnvFiles,
  toPosix,
} from "@nero/project";
import type { ResolvedConfig } from "vite";

type Variables = Record<string, string>;

/** The `.env` files of one Vite config. They are chosen and parsed as the command line does it, not as Vite does. */
export class DotEnv {
  readonly directory: string | false;
  /** The files that Vite does not read, and so does not watch. */
  readonly extraFiles: string[];
  readonly #config: ResolvedConfig;
  readonly #files: string[];
  /** The files of Vite's mode, where they stand in for those of a mode that has none. */
  readonly #borrowed: string[];
  readonly #vites: string[];
  readonly #includesVites: boolean;
  #parsed: ParsedEnv | undefined;

  constructor(project: Project, config: ResolvedConfig) {
    this.#config = config;
    this.directory = envDirOf(project, config.envDir);
    const ofMode = (mode: string | readonly string[]): string[] => envFilesIn(this.directory, mode);
    const beyond = (files: string[], others: string[]): string[] =>
      files.filter((file) => !others.includes(file));

    const own = ofMode(project.settings.mode);
    const hasOwn = beyond(own, ofMode([])).some((file) => existsSync(file));
    this.#borrowed = hasOwn ? [] : beyond(ofMode(config.mode), own).filter((file) => existsSync(file));
    this.#files = [...own, ...this.#borrowed];
    const vites = envFilesIn(config.envDir && toPosix(resolve(config.envDir)), config.mode);
    this.#vites = vites;
    this.extraFiles = beyond(this.#files, vites);
    this.#includesVites = !beyond(vites, this.#files).some((file) => existsSync(file));
  }

  /** What the files set. */
  get lines(): Variables {
    return this.#read().variables;
  }

  /** The process's variables over those of the files, with what Vite adds. */
  get variables(): Record<string, unknown> {
    const { env } = this.#config;
    // A named pipe that is written once has given its lines to Vite alone.
    const fromVite = this.#includesVites ? env : {};
    return { ...fromVite, ...this.lines, ...process.env, MODE: env.MODE, BASE_URL: env.BASE_URL };
  }

  /** Lines that may not give what they seem to, or that Vite reads differently from the command line. */
  get doubts(): string[] {
    const isCutShort = ([name, value]: [string, string]): boolean => {
      const theirs = this.#config.env[name] ?? process.env[name];
      return (
        typeof theirs === "string" && value.startsWith(theirs) && /["'`]/.test(value[theirs.length] ?? "")
      );
    };
    const own = this.#files.findLast((file) => !this.#borrowed.includes(file) && !file.endsWith(".local"));
    return [
      ...this.#read().doubts.map(describeIssue),
      ...this.#borrowed.map(
        (file) =>
          `${basename(file)} is read because Nero's mode has no .env file of its own, but the nero command ` +
          `does not read it. Move its lines into ${basename(own ?? "")} or .env.`,
      ),
      ...Object.entries(this.lines)
        .filter(isCutShort)
        .map(
          ([name]) =>
            `In .env, ${name} has quotes inside quotes of the same kind, and Vite ends the value there. ` +
            `Put another kind around it, as in NAME='{"a":1}'.`,
        ),
      ...this.#overrulingCopies(),
    ];
  }

  /** Frameworks copy the files of their own choice into `process.env`, where those lines then win over ours. */
  #overrulingCopies(): string[] {
    const files = [...new Set([...this.#vites, ...this.#files])].filter((file) =>
      statSync(file, { throwIfNoEntry: false })?.isFile(),
    );
    return (files.length > 1 ? files : []).flatMap((file) => {
      const names = Object.entries(readEnvFiles([file]).variables).flatMap(([name, value]) =>
        process.env[name] === value && this.lines[name] !== value ? name : [],
      );
      return names.length
        ? `process.env holds ${names.join(", ")} as ${basename(file)} has it, probably copied by your framework. That wins here, ` +
            "but the nero command goes by other .env files. Choose the mode with the framework's --mode, or set each variable in one file only."
        : [];
    });
  }

  #read(): ParsedEnv {
    this.#parsed ??= readEnvFiles(this.#files, true);
    return this.#parsed;
  }
}

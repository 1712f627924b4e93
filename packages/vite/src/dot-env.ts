import { existsSync } from "node:fs";
import { basename, resolve } from "node:path";
import {
  describeIssue,
  type EnvSource,
  envDirOf,
  envFilesIn,
  isFile,
  type NamedSource,
  type Project,
  processSource,
  readEnvFiles,
  toPosix,
  withoutExports,
} from "@nero/project";
import type { ResolvedConfig } from "vite";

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
  readonly #remedy: string;
  #source: EnvSource | undefined;

  /** `remedy` tells how to have the framework copy the right `.env` files into `process.env`. */
  constructor(
    project: Project,
    config: ResolvedConfig,
    remedy = "Choose the mode with the framework's --mode",
  ) {
    this.#remedy = remedy;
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
  get source(): EnvSource {
    this.#source ??= readEnvFiles(this.#files, { outer: withoutExports(process.env), isSecondReading: true });
    return this.#source;
  }

  /** The process's variables over those of the files, with what Vite adds. */
  get sources(): NamedSource[] {
    const { env } = this.#config;
    return [
      { name: "Vite", values: { MODE: env.MODE, BASE_URL: env.BASE_URL } },
      processSource(withoutExports(process.env)),
      this.source,
      // A named pipe that is written once has given its lines to Vite alone.
      ...(this.#includesVites ? [{ name: "Vite", values: env }] : []),
    ];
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
      ...this.source.doubts.map(describeIssue),
      ...this.#borrowed.map(
        (file) =>
          `${basename(file)} is read because Nero's mode has no .env file of its own, but the nero command ` +
          `does not read it. Move its lines into ${basename(own ?? "")} or .env.`,
      ),
      ...Object.entries(this.source.values)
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
    const files = [...new Set([...this.#vites, ...this.#files])].filter(isFile);
    return (files.length > 1 ? files : []).flatMap((file) => {
      const names = Object.entries(readEnvFiles([file]).values).flatMap(([name, value]) =>
        process.env[name] === value && this.source.values[name] !== value ? name : [],
      );
      return names.length
        ? `process.env holds ${names.join(", ")} as ${basename(file)} has it, probably copied by your framework. That wins here, ` +
            `but the nero command goes by other .env files. ${this.#remedy}, or set each variable in one file only.`
        : [];
    });
  }
}

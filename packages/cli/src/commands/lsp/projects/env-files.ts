import { existsSync, readdirSync } from "node:fs";
import { basename } from "node:path";
import {
  decodeEnv,
  ENV_NAME,
  type EnvLine,
  type EnvSource,
  envDirOf,
  envFilesIn,
  envSource,
  isFile,
  type NamedSource,
  type Project,
  parseEnv,
  processSource,
  readBytes,
  SourceFile,
  type Span,
  tryOr,
} from "@nero/project";
import { findWord, restOfLine } from "../spans.ts";

/** A line of a `.env` file, and where its name stands. */
export interface Assignment extends EnvLine {
  at: Span;
}

/** The `.env` files of a project, saved or not. */
export class EnvFiles {
  readonly folder: string | false;
  readonly #texts: ReadonlyMap<string, string>;

  constructor(project: Project, texts: ReadonlyMap<string, string>) {
    this.folder = envDirOf(project);
    this.#texts = texts;
  }

  /** Those of the project's mode, beneath the process's variables. */
  sourcesOf({ settings }: Project): [NamedSource, EnvSource] {
    const lines = envFilesIn(this.folder, settings.mode).flatMap((path) => this.assignmentsIn(path));
    return [processSource(), envSource(lines, process.env)];
  }

  /** The lines of every mode's files, and those of `.env.example`. */
  get assignments(): Assignment[] {
    const names = this.folder && existsSync(this.folder) ? readdirSync(this.folder) : [];
    // One that is encrypted or unreadable takes nothing from the others.
    return names
      .filter((name) => ENV_NAME.test(name))
      .flatMap((name) => tryOr([], () => this.assignmentsIn(`${this.folder}/${name}`)));
  }

  assignmentsIn(path: string): Assignment[] {
    const source = this.read(path);
    return parseEnv(source.text, source.name).map((line) => {
      const whole = restOfLine(source.span(source.offset({ line: line.line, column: 1 })));
      return { ...line, at: findWord(whole, line.name) ?? source.span(whole.start) };
    });
  }

  /** A named pipe counts as empty: reading it may wait for ever, or ask for a password at each keystroke. */
  read(path: string): SourceFile {
    const name = basename(path);

    const text = this.#texts.get(path) ?? (isFile(path) ? decodeEnv(readBytes(path, name), name) : "");
    return new SourceFile({ path, name }, text);
  }
}

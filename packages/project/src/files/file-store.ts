import { readFileSync, statSync } from "node:fs";
import {
  decodeText,
  type Files,
  fileError,
  isServerFile,
  MAX_FILE_BYTES,
  type ParsedFile,
  problems,
  SourceFile,
} from "@nero/core";
import { linkChain, realPathOf } from "./links.ts";
import { isWithin, nameIn, toPosix } from "./paths.ts";

/** The last parse of each file. Projects may share them: Vite resolves its config anew for each environment. */
export type Parses = Map<string, { text: string; parsed?: ParsedFile; error?: unknown }>;

/** Reads the configs of a project, and parses each content once. */
export class FileStore implements Files {
  readonly #directory: string;
  readonly #parses: Parses;
  readonly #supplied = new Map<string, string | Uint8Array>();
  /** One build reads a file for its module, its types and its includes. */
  readonly #decoded = new Map<string, { bytes: Uint8Array; text: string }>();

  constructor(directory: string, parses: Parses = new Map()) {
    this.#directory = directory;
    this.#parses = parses;
  }

  /** Lets a text stand for a file, which need not exist. */
  supply(path: string, content: string | Uint8Array): void {
    this.#supplied.set(path, content);
  }

  read(path: string): SourceFile {
    // What a config includes has no link in its path, although the project's folder may.
    const folder = isWithin(path, toPosix(this.#directory)) ? this.#directory : realPathOf(this.#directory);
    const name = nameIn(folder, path);
    const isServerOnly = linkChain(path).some(isServerFile);
    return new SourceFile({ path, realPath: realPathOf(path), name, isServerOnly }, this.#textOf(path, name));
  }

  #textOf(path: string, name: string): string {
    const bytes = this.#supplied.get(path) ?? readBytes(path, name);
    if (typeof bytes === "string") return bytes;
    const last = this.#decoded.get(path);
    if (last && !Buffer.compare(last.bytes, bytes)) return last.text;
    const text = decodeText(bytes, name);
    this.#decoded.set(path, { bytes, text });
    return text;
  }

  parseOnce({ path, name, text }: SourceFile, way: string, parse: () => ParsedFile): ParsedFile {
    const key = `${way} ${name} ${path}`;
    let entry = this.#parses.get(key);
    if (entry?.text !== text) {
      entry = { text };
      this.#parses.set(key, entry);
      try {
        entry.parsed = parse();
      } catch (error) {
        entry.error = error;
      }
    }
    if (!entry.parsed) throw entry.error;
    return entry.parsed;
  }
}

export function readBytes(path: string, name: string): Uint8Array {
  try {
    if (statSync(path).size <= MAX_FILE_BYTES) return readFileSync(path);
  } catch (error) {
    throw fileError(problems.unreadable((error as NodeJS.ErrnoException).code ?? "unknown error"), name);
  }
  throw fileError(problems.limit("file"), name, 1, 1);
}

/** Reads and decodes a file. `name` is what messages call it. */
export function readText(path: string, name: string): string {
  return decodeText(readBytes(path, name), name);
}

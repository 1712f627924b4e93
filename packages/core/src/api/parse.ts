import { existsSync } from "node:fs";
import { join, relative, resolve, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { compile } from "../compile.ts";
import * as problems from "../issues/catalogue.ts";
import { describeIssue, fileError } from "../issues/report.ts";
import { checkOptions, mergeOptions, type ReadOptions } from "../options.ts";
import { decode, readText } from "../phases/decode.ts";
import { evaluate } from "../phases/evaluate.ts";
import { parseSource } from "../phases/parse/index.ts";
import { loadTags } from "../project/load-tags.ts";
import { NeroError, type NeroIssue } from "../runtime/error.ts";
import { nodeMode, optionsFor, resolveSettings } from "../settings.ts";
import { SourceFile } from "../source-file.ts";
import { tagTable } from "../tags/custom.ts";

export interface ParseOptions extends ReadOptions {
  /**
   * The variables to read.
   * @default process.env
   */
  env?: Record<string, string | undefined>;
  /**
   * The path that the text stands for: messages name it, and root paths start from it.
   * @default "inline.nero.yml", in the working directory
   */
  file?: string;
  /**
   * Receives what is worth saying but stops nothing.
   * @default process.emitWarning
   */
  onWarning?(warning: NeroIssue): void;
}

// biome-ignore lint/suspicious/noExplicitAny: as with JSON.parse, the caller knows the shape
type Untyped = any;

type Result<Config> = { value: Config; errors: [] } | { value: undefined; errors: NeroIssue[] };

/** `parse` and `parseFile` with preset options. They return the problems of bad input instead of throwing. */
interface Parser {
  parse<Config = Untyped>(text: string | Uint8Array, options?: ParseOptions): Result<Config>;
  parseFile<Config = Untyped>(file: string | URL, options?: ParseOptions): Result<Config>;
}

function nameOf(path: string): string {
  return relative(process.cwd(), path).replaceAll(sep, "/");
}

function emitWarning(warning: NeroIssue): void {
  process.emitWarning(describeIssue(warning), "NeroWarning");
}

/** Reads a config from YAML text or bytes. It throws a `NeroError` that lists all that is wrong. */
export function parse<Config = Untyped>(text: string | Uint8Array, options: ParseOptions = {}): Config {
  checkOptions(options, ["env", "file", "onWarning"]);
  const { env = process.env, file = "inline.nero.yml", onWarning = emitWarning } = options;
  const path = resolve(file);
  const name = nameOf(path);
  const source = new SourceFile(name, typeof text === "string" ? text : decode(text, name));
  const settings = resolveSettings(options, env, { mode: nodeMode(env, "development") });
  const tags = tagTable(loadTags(options.tags, process.cwd()), false);

  const program = compile(parseSource(source, options.yamlVersion), {
    ...optionsFor(settings, path),
    tags,
    target: "server",
  });
  for (const warning of program.warnings) onWarning(warning);
  return evaluate(program, env)(program.root) as Config;
}

/** Reads a config from a file of any name. */
export function parseFile<Config = Untyped>(file: string | URL, options: ParseOptions = {}): Config {
  const path = file instanceof URL ? fileURLToPath(file) : resolve(file);
  return parse(readText(path, nameOf(path)), { ...options, file: path });
}

/** Reads `NAME.nero.yml`, else `NAME.yml`, from `configDir` (by default `config`). */
export function configFor<Config = Untyped>(
  name: string,
  options: ParseOptions & { configDir?: string } = {},
): Config {
  const { configDir = "config", ...rest } = options;
  const endings = [".nero.yml", ".nero.yaml", ".server.nero.yml", ".server.nero.yaml", ".yml", ".yaml"];
  const file = endings.map((ending) => join(configDir, name + ending)).find((path) => existsSync(path));
  if (file) return parseFile(file, rest);
  throw fileError(
    problems.unreadable(`neither it nor ${name}.yml exists`),
    nameOf(join(configDir, `${name}.nero.yml`)),
  );
}

export function createParser(preset: ParseOptions = {}): Parser {
  function attempt<Config>(read: () => Config): Result<Config> {
    try {
      return { value: read(), errors: [] };
    } catch (error) {
      if (error instanceof NeroError) return { value: undefined, errors: error.issues };
      throw error;
    }
  }
  return {
    parse: (text, options = {}) => attempt(() => parse(text, mergeOptions(preset, options))),
    parseFile: (file, options = {}) => attempt(() => parseFile(file, mergeOptions(preset, options))),
  };
}

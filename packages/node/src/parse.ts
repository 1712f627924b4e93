import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import {
  checkOptions,
  fileError,
  mergeOptions,
  NeroError,
  type NeroIssue,
  nameIn,
  nodeMode,
  Project,
  problems,
  processSource,
  type ReadOptions,
  toPosix,
} from "@nero/project";
import { emitWarning } from "./warnings.ts";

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
export type Untyped = any;

type Result<Config> = { value: Config; errors: [] } | { value: undefined; errors: NeroIssue[] };

/** `parse` and `parseFile` with preset options. They return the problems of bad input instead of throwing. */
interface Parser {
  parse<Config = Untyped>(text: string | Uint8Array, options?: ParseOptions): Result<Config>;
  parseFile<Config = Untyped>(file: string | URL, options?: ParseOptions): Result<Config>;
}

/** Without `content`, the file is read. */
function read<Config>(file: string, content: string | Uint8Array | undefined, options: ParseOptions): Config {
  checkOptions(options, ["env", "file", "onWarning"]);
  const { env = process.env, onWarning = emitWarning } = options;
  const project = new Project(process.cwd(), options, { mode: nodeMode(env, "development"), env });
  const path = toPosix(resolve(file));
  if (content !== undefined) project.files.supply(path, content);

  const compiled = project.compile(path, { target: "server" });
  for (const warning of compiled.warnings) onWarning(warning);
  // `!env/export` writes to it, and later tags should see that.
  return compiled.evaluate([processSource(Object.isExtensible(env) ? env : { ...env })])(
    compiled.root,
  ) as Config;
}

/** Reads a config from YAML text or bytes. It throws a `NeroError` that lists all that is wrong. */
export function parse<Config = Untyped>(text: string | Uint8Array, options: ParseOptions = {}): Config {
  return read(options.file ?? "inline.nero.yml", text, options);
}

/** Reads a config from a file of any name. */
export function parseFile<Config = Untyped>(file: string | URL, options: ParseOptions = {}): Config {
  return read(file instanceof URL ? fileURLToPath(file) : file, undefined, options);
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
    nameIn(process.cwd(), join(configDir, `${name}.nero.yml`)),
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

import { readFileSync } from "node:fs";
import { buffer } from "node:stream/consumers";
import { parseEnv as parseAsNode } from "node:util";
import {
  decodeEnv,
  decodeText,
  envIssue,
  type NeroIssue,
  type Project,
  parseEnv,
  parseProjectEnv,
  problems,
  type Source,
} from "@nero/project";
import { UsageError } from "../outcome.ts";

export interface SourceFlags {
  envFile?: string;
  envJson?: string;
}

export interface Variables {
  env: Source;
  /** Lines that may not give what they seem to. */
  doubts: NeroIssue[];
}

/** The variables of `--env-file` or `--env-json`, which stand alone. */
export async function namedVariables({ envFile, envJson }: SourceFlags): Promise<Variables | undefined> {
  if (envFile !== undefined) return readInput(envFile, fromEnvFile);
  return envJson === undefined ? undefined : readInput(envJson, fromJson);
}

export async function namedSource(flags: SourceFlags): Promise<Source | undefined> {
  return (await namedVariables(flags))?.env;
}

/** The process's variables over those of the `.env` files. */
export function localVariables(project: Project): Variables {
  const { variables, doubts } = parseProjectEnv(project);
  return { env: { ...variables, ...process.env }, doubts };
}

/** Such a file is often handed to `node --env-file` next, which reads it in its own way. */
function fromEnvFile(bytes: Buffer, name: string): Variables {
  const file = decodeEnv(bytes, name);
  const { variables, doubts } = parseEnv([file], {});
  const ofNode = parseAsNode(bytes.toString()) as Record<string, string | undefined>;
  const differences = Object.entries(variables).flatMap(([variable, value]) =>
    ofNode[variable] === value
      ? []
      : envIssue(problems.nodeReadsDifferently(variable, variable in ofNode), variable, file),
  );
  return { env: variables, doubts: [...doubts, ...differences] };
}

function fromJson(bytes: Buffer, name: string): Variables {
  const text = decodeText(bytes, name);
  try {
    const data: unknown = JSON.parse(text);
    if (typeof data === "object" && data !== null && !Array.isArray(data))
      return { env: data as Source, doubts: [] };
  } catch {
    // The parser's message quotes the text, which holds private values.
  }
  throw new Error(`${name} is not a JSON object of variables, such as {"PORT": "3000"}.`);
}

async function readInput(
  file: string,
  parse: (bytes: Buffer, name: string) => Variables,
): Promise<Variables> {
  const name = file === "-" ? "The standard input" : file;
  try {
    return parse(file === "-" ? await buffer(process.stdin) : readFileSync(file), name);
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    throw new UsageError(code ? `${name} cannot be read (${code}).` : message);
  }
}

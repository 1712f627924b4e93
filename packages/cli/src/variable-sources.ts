import { readFileSync } from "node:fs";
import { buffer } from "node:stream/consumers";
import type { Project } from "@nero/project";
import { decodeText, parseEnvTexts, readProjectEnv, type Source } from "@nero/project";
import { UsageError } from "./outcome.ts";

export interface SourceFlags {
  envFile?: string;
  envJson?: string;
}

/** The variables of `--env-file` or `--env-json`, which stand alone. */
export async function namedSource({ envFile, envJson }: SourceFlags): Promise<Source | undefined> {
  if (envFile !== undefined) return parseEnvTexts([await readInput(envFile)], {});
  if (envJson === undefined) return undefined;
  const text = await readInput(envJson);
  try {
    const data: unknown = JSON.parse(text);
    if (typeof data === "object" && data !== null && !Array.isArray(data)) return data as Source;
  } catch {
    // The parser's message quotes the text, which holds private values.
  }
  throw new UsageError(`${label(envJson)} is not a JSON object of variables, such as {"PORT": "3000"}.`);
}

/** The process's variables over those of the `.env` files. */
export function localSource(project: Project): Source {
  return { ...readProjectEnv(project), ...process.env };
}

function label(file: string): string {
  return file === "-" ? "The standard input" : file;
}

async function readInput(file: string): Promise<string> {
  try {
    return decodeText(file === "-" ? await buffer(process.stdin) : readFileSync(file), label(file));
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    throw new UsageError(code ? `${label(file)} cannot be read (${code}).` : message);
  }
}

import { existsSync, readFileSync } from "node:fs";
import { decodeEnv } from "@nero/project";
import { UsageError } from "../../../outcome.ts";
import { count, plain, warn } from "../../../terminal.ts";
import { type Example, readExample } from "./read.ts";
import { configFrom } from "./write.ts";

const USUAL_NAMES = [".env.example", ".env.sample", ".env.template", ".env.dist", "example.env"];

export function findExampleFile(): string | undefined {
  return USUAL_NAMES.find((name) => existsSync(name));
}

/** The text of a config with the variables of a `.env` file, and a sentence on what it holds. */
export function fromEnvFile(file: string, prefixes: string[]): { text: string; summary: string } {
  const { pieces, skipped } = readExample(read(file), file);
  const variables = pieces.filter((piece) => typeof piece !== "string");
  if (!variables.length) throw new UsageError(`${file} has no line like NAME=value. Name a .env file.`);
  for (const line of skipped)
    warn(`${file}:${line}: This is neither a comment nor NAME=value, so it is left out.`);
  const tally = (test: (variable: Example) => unknown): number =>
    variables.filter((variable) => !variable.isOptional && test(variable)).length;
  const summary =
    `It has the ${count(variables.length, "variable")} of ${plain(file)}. Required are ${tally(({ value }) => !value.trim())} that are blank there, ` +
    `and ${tally(({ value, mayCopy }) => value.trim() && !mayCopy)} whose value was not copied, as it is a secret or cannot be read whole. "nero check" lists those that are not set.`;
  return { text: configFrom(pieces, prefixes), summary };
}

function read(file: string): string {
  try {
    return decodeEnv(readFileSync(file), file);
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    throw new UsageError(code ? `${file} cannot be read (${code}).` : message);
  }
}

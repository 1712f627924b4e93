import { existsSync, readFileSync } from "node:fs";
import { decodeEnv } from "@nero/project";
import { UsageError, unusableInput } from "../../../outcome.ts";
import { count, plain, warn } from "../../../terminal.ts";
import { readExample } from "./read.ts";
import { configFrom } from "./write.ts";

const USUAL_NAMES = [".env.example", ".env.sample", ".env.template", ".env.dist", "example.env"];

/** What other tools call public. */
const FOREIGN_PREFIX = /^(?:NEXT_PUBLIC|NUXT_PUBLIC|EXPO_PUBLIC|REACT_APP|GATSBY)_/;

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
  const required = variables.filter(
    ({ isOptional, value, mayCopy }) => !isOptional && !(value.trim() && mayCopy),
  );
  const foreign = variables
    .map(({ name }) => FOREIGN_PREFIX.exec(name)?.[0])
    .find((prefix) => prefix && !prefixes.includes(prefix));
  const summary = [
    `It has the ${count(variables.length, "variable")} of ${plain(file)}.`,
    required.length &&
      `It requires ${required.length} of them: those that are blank there, and those whose value was not copied, such as secrets. "nero check" lists which are not set. To make one optional, write !env? for !env.`,
    foreign &&
      `Those that start with ${foreign} stay on the server. For browsers to get them, add public: "${foreign}*" to nero.config.ts.`,
  ]
    .filter(Boolean)
    .join(" ");
  return { text: configFrom(pieces, prefixes), summary };
}

function read(file: string): string {
  try {
    return decodeEnv(readFileSync(file), file);
  } catch (error) {
    throw unusableInput(file, error);
  }
}

import { readFileSync } from "node:fs";
import { buffer } from "node:stream/consumers";
import { parseEnv as parseAsNode } from "node:util";
import {
  decodeEnv,
  decodeText,
  envIssue,
  envSource,
  localSources,
  type NamedSource,
  type NeroIssue,
  type Project,
  parseEnv,
  parseJson,
  problems,
  type Source,
} from "@nero/project";
import { unusableInput } from "../outcome.ts";
import { currentProject, type ProjectFlags } from "./configs.ts";

export interface SourceFlags {
  envFile?: string;
  envJson?: string;
}

/** A source, with the lines of it that may not give what they seem to. */
export interface DoubtedSource extends NamedSource {
  doubts?: NeroIssue[];
}

/** The project in the working directory, and its variables: those that a flag names, else the local ones. */
export async function projectAndSources(
  flags: ProjectFlags & SourceFlags,
  host?: { emitsCode: boolean },
): Promise<[Project, DoubtedSource[]]> {
  const deployment = await namedSource(flags);
  const project = currentProject(flags, deployment?.values, host);
  return [project, deployment ? [deployment] : localSources(project)];
}

/** The variables of `--env-file` or `--env-json`, which stand alone. */
export async function namedSource({ envFile, envJson }: SourceFlags): Promise<DoubtedSource | undefined> {
  if (envFile !== undefined) return readInput(envFile, fromEnvFile);
  return envJson === undefined ? undefined : readInput(envJson, fromJson);
}

/** Such a file is often handed to `node --env-file` next, which reads it in its own way. */
function fromEnvFile(bytes: Buffer, name: string): DoubtedSource {
  const source = envSource(parseEnv(decodeEnv(bytes, name), name), {});
  const ofNode = parseAsNode(bytes.toString()) as Record<string, string | undefined>;
  const differences = [...source.lines.values()]
    .filter((line) => ofNode[line.name] !== source.values[line.name])
    .map((line) => envIssue(problems.nodeReadsDifferently(line.name, line.name in ofNode), line));
  return { ...source, name, doubts: [...source.doubts, ...differences] };
}

function fromJson(bytes: Buffer, name: string): DoubtedSource {
  const values = parseJson<Source>(decodeText(bytes, name));
  if (typeof values === "object" && values !== null && !Array.isArray(values)) return { name, values };
  throw new Error(`${name} is not a JSON object of variables, such as {"PORT": "3000"}.`);
}

async function readInput(
  file: string,
  parse: (bytes: Buffer, name: string) => DoubtedSource,
): Promise<DoubtedSource> {
  const name = file === "-" ? "The standard input" : file;
  try {
    return parse(file === "-" ? await buffer(process.stdin) : readFileSync(file), name);
  } catch (error) {
    throw unusableInput(name, error);
  }
}

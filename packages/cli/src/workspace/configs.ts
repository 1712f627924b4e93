import { existsSync, statSync } from "node:fs";
import { resolve } from "node:path";
import {
  lookUp,
  mergeOptions,
  type NeroOptions,
  nodeMode,
  openProject,
  type Project,
  parseRoot,
  type Source,
  toPosix,
} from "@nero/project";
import { UsageError } from "../outcome.ts";
import { importedRoots } from "./imported-roots.ts";

export interface ProjectFlags {
  mode?: string;
  root?: string;
  strict?: boolean;
}

/** The project in the working directory. `deployment` names the mode if nothing else does. */
export function currentProject(
  { mode, root, strict }: ProjectFlags,
  deployment?: Source,
  host: { emitsCode?: boolean } = {},
): Project {
  const flags: NeroOptions = mergeOptions({}, { mode, strict, root: parseRoot(root) });
  const fallback =
    lookUp(deployment, "NERO_MODE") || nodeMode(deployment, nodeMode(process.env, "development"));
  try {
    return openProject(process.cwd(), flags, { ...host, mode: fallback });
  } catch (error) {
    throw new UsageError((error as Error).message);
  }
}

/** The files that were named, else every config of the project. */
export async function chooseConfigs(project: Project, named: string[]): Promise<string[]> {
  for (const name of named) {
    if (!existsSync(name) || statSync(name).isDirectory()) throw new UsageError(`There is no file ${name}.`);
  }
  const files = named.length
    ? [...new Set(named.map((name) => toPosix(resolve(name))))]
    : await project.findConfigs();
  if (!files.length)
    throw new UsageError('There is no *.nero.yml file in this folder. Name one, or run "nero init".');
  return files;
}

/**
 * Like `chooseConfigs`, but without those that are only ever included. Judged alone, such a file would demand its
 * variables even in a section or branch that does not use it.
 */
export async function chooseEntries(project: Project, named: string[]): Promise<string[]> {
  const files = await chooseConfigs(project, named);
  const included = project.includedBy(named.length ? [] : files);
  if (!included.size) return files;
  // Files that include each other in a circle have no entry, and still have to be judged.
  const covered = project.includedBy(files.filter((file) => !included.has(file)));
  const imports = await importedRoots(project);
  return files.filter((file) => !covered.has(file) || imports.isImported(file));
}

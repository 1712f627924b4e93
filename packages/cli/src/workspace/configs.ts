import { existsSync } from "node:fs";
import { resolve } from "node:path";
import {
  isFolder,
  isWithin,
  lookUp,
  mergeOptions,
  type NamedSource,
  type NeroIssue,
  type NeroOptions,
  nodeMode,
  openProject,
  type Project,
  parseRoot,
  type Root,
  type Source,
  subjectOf,
  toPosix,
  workspaceNotes,
} from "@nero/project";
import { UsageError } from "../outcome.ts";
import { borrowedConfigs, ownFolder } from "./borrowed-configs.ts";
import { importedRoots } from "./imported-roots.ts";
import { expanded } from "./patterns.ts";

export interface ProjectFlags {
  mode?: string;
  root?: string;
  strict?: boolean;
}

export function optionsOf({ mode, root, strict }: ProjectFlags): NeroOptions {
  return mergeOptions({}, { mode, strict, root: parseRoot(root) });
}

/** The project in the working directory. `deployment` names the mode if nothing else does. */
export function currentProject(
  flags: ProjectFlags,
  deployment?: Source,
  host: { emitsCode?: boolean } = {},
): Project {
  const fallback =
    lookUp(deployment, "NERO_MODE") || nodeMode(deployment, nodeMode(process.env, "development"));
  try {
    return openProject(process.cwd(), optionsOf(flags), { ...host, mode: fallback });
  } catch (error) {
    throw new UsageError((error as Error).message);
  }
}

/** The configs of the current package. Under a workspace's options, and where it has none, also those that it borrows. */
async function defaultConfigs(project: Project): Promise<string[]> {
  const folder = ownFolder(project);
  const own = (await project.findConfigs()).filter(
    (file) => isWithin(file, folder) || folder === project.directory,
  );
  return own.length && folder === project.directory ? own : [...own, ...(await borrowedConfigs(project))];
}

/** The files that were named, else every config of the project. */
export async function chooseConfigs(project: Project, patterns: string[]): Promise<string[]> {
  // A glob such as `config/*` also matches the declarations and their maps.
  const named = expanded(patterns).filter((name) => !subjectOf(name.replace(/\.map$/, "")));
  for (const name of named) {
    if (!existsSync(name) || isFolder(name)) throw new UsageError(`There is no file ${name}.`);
  }
  const files = patterns.length
    ? [...new Set(named.map((name) => toPosix(resolve(name))))]
    : await defaultConfigs(project);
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
  const covered = coveredAmong(project, named.length ? [] : files);
  if (!covered.size) return files;
  const imports = await importedRoots(project);
  return files.filter((file) => !covered.has(file) || imports.isImported(file));
}

/** The entries, each with the roots that source code imports it with. A `--root` wins over those. */
export async function chooseImports(
  project: Project,
  named: string[],
  flags: ProjectFlags,
): Promise<Map<string, (Root | undefined)[]>> {
  const files = await chooseEntries(project, named);
  // The notes on variables ask which other configs there are.
  await project.guarded.search();
  const imports = flags.root === undefined ? await importedRoots(project) : undefined;
  return new Map(files.map((file) => [file, imports?.of(file) ?? [undefined]]));
}

/** The files that are judged through another of these configs, which includes them. */
export function coveredAmong(project: Project, files: string[]): Set<string> {
  const included = project.includedBy(files);
  // Files that include each other in a circle have no entry, and still have to be judged.
  return included.size ? project.includedBy(files.filter((file) => !included.has(file))) : included;
}

/** How other entries of a workspace would read these files differently. */
export function workspaceNotesOn(
  project: Project,
  files: string[],
  sources: NamedSource[] = [],
): NeroIssue[] {
  // The variables of a flag stand alone, and are a deployment's.
  const isLocal = sources.some(({ values }) => values === process.env);
  const entry = { folder: process.cwd(), sources: isLocal ? () => sources : undefined };
  return files.flatMap((file) => workspaceNotes(project, file, entry));
}

import { existsSync, statSync } from "node:fs";
import { resolve } from "node:path";
import {
  addNew,
  describeIssue,
  findFiles,
  isFile,
  isFolder,
  isWithin,
  LeakScan,
  realPathOf,
  toPosix,
} from "@nero/project";
import { type ExitCode, FINDINGS, FINE, UsageError } from "../outcome.ts";
import { complain, count, plain, say, warn } from "../terminal.ts";
import { borrowedConfigs } from "../workspace/borrowed-configs.ts";
import { chooseEntries, type ProjectFlags, workspaceNotesOn } from "../workspace/configs.ts";
import { importedRoots } from "../workspace/imported-roots.ts";
import { expanded } from "../workspace/patterns.ts";
import { projectAndSources, type SourceFlags } from "../workspace/variable-sources.ts";

/** Looks for the project's sensitive texts in folders that browsers will get. */
export async function scan(folders: string[], flags: ProjectFlags & SourceFlags): Promise<ExitCode> {
  const files = new Set<string>();
  for (const folder of expanded(folders, { folders: true })) {
    const stats = statSync(folder, { throwIfNoEntry: false });
    if (!stats) throw new UsageError(`There is no folder ${folder}.`);
    const path = toPosix(resolve(folder));
    for (const file of stats.isDirectory() ? await allFilesIn(path) : [path]) files.add(file);
  }
  const [project, sources] = await projectAndSources(flags);
  const chosen = await chooseEntries(project, []);
  const borrowed = await borrowedConfigs(project);
  const included = project.includedBy(borrowed);
  const configs = [...new Set([...chosen, ...borrowed.filter((file) => !included.has(file))])];
  workspaceNotesOn(project, configs, sources).forEach(warn);
  const roots = await importedRoots(project);
  for (const file of configs) {
    try {
      for (const root of roots.of(file)) project.compile(file, { target: "server", root });
    } catch (error) {
      // A broken config has secrets that could not be looked for. That of another package may well not be in this build.
      if (chosen.includes(file)) throw error;
      warn(`${project.nameOf(file)} does not load here, so its secrets were not looked for.`);
    }
  }

  const leaks = new LeakScan(project, configs, sources);
  let finds = 0;
  for (const file of leaks.size ? files : []) {
    if (!isFile(file)) continue;
    for (const issue of await leaks.findInFile(file, project.nameOf(file))) {
      complain(describeIssue({ ...issue, path: "" }));
      finds++;
    }
  }
  if (leaks.unset.length) say(plain(`Not set, and so not looked for: ${leaks.unset.join(", ")}`));
  say(
    `Looked for ${count(leaks.size, "sensitive text")} in ${count(files.size, "file")}: ${finds ? count(finds, "find") : "nothing found"}.`,
  );
  return finds ? FINDINGS : FINE;
}

/** Follows links too, as a web server would, but none that leads back up. */
function allFilesIn(folder: string): Promise<string[]> {
  const linked = new Set<string>();
  function link(path: string): "file" | "folder" | undefined {
    if (!isFolder(path)) return existsSync(path) ? "file" : undefined;
    const target = realPathOf(path);
    return !isWithin(realPathOf(folder), target) && addNew(linked, target) ? "folder" : undefined;
  }
  return findFiles(folder, /^/, { skips: () => false, link });
}

import { statSync } from "node:fs";
import { resolve } from "node:path";
import { describeIssue, findFiles, LeakScan, toPosix } from "@nero/project";
import { type ExitCode, FINDINGS, FINE, UsageError } from "../outcome.ts";
import { complain, count, plain, say } from "../terminal.ts";
import { chooseEntries, currentProject, type ProjectFlags } from "../workspace/configs.ts";
import { importedRoots } from "../workspace/imported-roots.ts";
import { localVariables, namedSource, type SourceFlags } from "../workspace/variable-sources.ts";

/** Looks for the project's sensitive texts in folders that browsers will get. */
export async function scan(folders: string[], flags: ProjectFlags & SourceFlags): Promise<ExitCode> {
  const files = new Set<string>();
  for (const folder of folders) {
    const stats = statSync(folder, { throwIfNoEntry: false });
    if (!stats) throw new UsageError(`There is no folder ${folder}.`);
    const path = toPosix(resolve(folder));
    for (const file of stats.isDirectory() ? await findFiles(path, /^/, { everything: true }) : [path])
      files.add(file);
  }
  const deployment = await namedSource(flags);
  const project = currentProject(flags, deployment);
  const configs = await chooseEntries(project, []);
  const roots = await importedRoots(project);
  // A config that is broken has secrets that could not be looked for, so it is an error here.
  for (const file of configs)
    for (const root of roots.of(file)) project.compile(file, { target: "server", root });

  const leaks = new LeakScan(project, configs, deployment ?? localVariables(project).env);
  let finds = 0;
  for (const file of leaks.size ? files : []) {
    if (!statSync(file, { throwIfNoEntry: false })?.isFile()) continue;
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

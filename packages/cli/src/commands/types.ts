import { existsSync } from "node:fs";
import { Declarations, NeroError } from "@nero/project";
import { type ExitCode, FINDINGS, FINE } from "../outcome.ts";
import { complain, plain, say, showError, warn } from "../terminal.ts";
import { chooseConfigs, currentProject, type ProjectFlags, workspaceNotesOn } from "../workspace/configs.ts";
import { soundOutline } from "../workspace/imported-roots.ts";

export interface TypesFlags extends ProjectFlags {
  check?: boolean;
}

export async function types(named: string[], flags: TypesFlags): Promise<ExitCode> {
  const project = currentProject(flags);
  const declarations = new Declarations(project);
  const found = named.length ? [] : await declarations.findSubjects();
  let exitCode: ExitCode = FINE;

  for (const file of found.length ? found : await chooseConfigs(project, named)) {
    workspaceNotesOn(project, [file]).forEach(warn);
    try {
      const outline = existsSync(file) ? await soundOutline(project, file) : undefined;
      for (const change of declarations.plan(file, outline, warn)) {
        if (change.isMap) {
          if (!flags.check) declarations.apply(change, warn);
          continue;
        }
        const name = project.nameOf(change.path);
        if (flags.check) complain(`${name} is stale. Run "nero types".`);
        if (flags.check || !declarations.apply(change, warn)) exitCode = FINDINGS;
        else say(`${change.content === undefined ? "Removed" : "Wrote"} ${plain(name)}`);
      }
    } catch (error) {
      if (!(error instanceof NeroError)) throw error;
      showError(error);
      exitCode = FINDINGS;
    }
  }
  return exitCode;
}

import { existsSync } from "node:fs";
import { NeroError } from "@nero/core";
import { Declarations } from "@nero/rollup/internal";
import { type ExitCode, FINDINGS, FINE } from "../outcome.ts";
import { complain, plain, say, showError, warn } from "../terminal.ts";
import { chooseConfigs, openProject, type ProjectFlags } from "../workspace.ts";

export interface TypesFlags extends ProjectFlags {
  check?: boolean;
}

export async function types(named: string[], flags: TypesFlags): Promise<ExitCode> {
  const project = openProject(flags);
  const declarations = new Declarations(project);
  const found = named.length ? [] : await declarations.findSubjects();
  let exitCode: ExitCode = FINE;

  for (const file of found.length ? found : await chooseConfigs(project, named)) {
    try {
      const text = existsSync(file) ? project.read(file) : undefined;
      if (text !== undefined) project.outline(file, text, { strict: true });
      for (const change of declarations.plan(file, text, warn)) {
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

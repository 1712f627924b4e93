import { type ExitCode, FINDINGS, FINE } from "../../outcome.ts";
import { count, paint, plain, say, sayJson, showError, warn } from "../../terminal.ts";
import { chooseImports, type ProjectFlags, workspaceNotesOn } from "../../workspace/configs.ts";
import { projectAndSources, type SourceFlags } from "../../workspace/variable-sources.ts";
import { judge, type Verdict, weighed } from "./verdicts.ts";

export interface CheckFlags extends ProjectFlags, SourceFlags {
  quiet?: boolean;
  json?: boolean;
}

/** Reports what a build would refuse, and what each server module would throw. */
export async function check(named: string[], flags: CheckFlags): Promise<ExitCode> {
  const [project, sources] = await projectAndSources(flags, { emitsCode: true });
  const doubts = sources.flatMap((source) => source.doubts ?? []);
  const imports = await chooseImports(project, named, flags);
  const verdicts = [...imports].flatMap(([file, roots]) => judge(project, file, roots, sources));

  const { warnings: envWarnings, error: envError } = weighed(
    [...doubts, ...workspaceNotesOn(project, [...imports.keys()], sources)],
    project,
  );
  const errors = [envError, ...verdicts.map(({ error }) => error)].filter((error) => !!error);
  const all = [...envWarnings, ...verdicts.flatMap((verdict) => verdict.warnings)];
  const warnings = all.filter(({ isNote }) => !isNote);

  if (flags.json) {
    sayJson({
      ok: !errors.length,
      files: verdicts.map(({ file, section, error }) => ({ file, section, ok: !error })),
      issues: errors.flatMap(({ issues }) => issues),
      warnings,
      notes: all.filter(({ isNote }) => isNote),
    });
  } else if (flags.quiet) {
    errors.forEach(showError);
  } else {
    envWarnings.forEach(warn);
    verdicts.forEach(show);
    if (envError) showError(envError);
    if (warnings.length)
      say(paint("yellow", `${count(warnings.length, "warning")}. With --strict, a warning is an error.`));
  }
  return errors.length ? FINDINGS : FINE;
}

function show({ file, section, variables, warnings, error }: Verdict): void {
  warnings.forEach(warn);
  if (error) showError(error);
  else
    say(
      `${paint("green", "ok")} ${plain(`${file}: ${count(variables, "variable")}${section ? ` (section "${section}")` : ""}`)}`,
    );
}

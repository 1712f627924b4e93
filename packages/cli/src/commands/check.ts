import type { Project } from "@nero/project";
import { NeroError, type NeroIssue, type Source } from "@nero/project";
import { type ExitCode, FINDINGS, FINE } from "../outcome.ts";
import { count, paint, plain, say, sayJson, showError, warn } from "../terminal.ts";
import { localSource, namedSource, type SourceFlags } from "../variable-sources.ts";
import { chooseConfigs, currentProject, type ProjectFlags } from "../workspace.ts";

export interface CheckFlags extends ProjectFlags, SourceFlags {
  quiet?: boolean;
  json?: boolean;
}

interface Verdict {
  file: string;
  section: string | null;
  variables: number;
  warnings: NeroIssue[];
  error?: NeroError;
}

/** Evaluates each config as its server module would, and reports what that module would throw. */
export async function check(named: string[], flags: CheckFlags): Promise<ExitCode> {
  const deployment = await namedSource(flags);
  const project = currentProject(flags, deployment);
  const env = deployment ?? localSource(project);
  const verdicts = (await chooseConfigs(project, named)).map((file) => judge(project, file, env));
  const ok = verdicts.every(({ error }) => !error);

  if (flags.json) {
    sayJson({
      ok,
      files: verdicts.map(({ file, section, error }) => ({ file, section, ok: !error })),
      issues: verdicts.flatMap(({ error }) => error?.issues ?? []),
      warnings: verdicts.flatMap(({ warnings }) => warnings),
    });
  } else {
    for (const verdict of verdicts) show(verdict, !!flags.quiet);
  }
  return ok ? FINE : FINDINGS;
}

function judge(project: Project, file: string, env: Source): Verdict {
  const verdict: Verdict = { file: project.nameOf(file), section: null, variables: 0, warnings: [] };
  try {
    const program = project.compile(file, { target: "server" });
    Object.assign(verdict, {
      section: program.section ?? null,
      variables: program.variables.length,
      warnings: program.warnings,
    });
    // A copy, because `!env/export` writes to it.
    program.evaluate({ ...env });
    return verdict;
  } catch (error) {
    if (error instanceof NeroError) return { ...verdict, error };
    throw error;
  }
}

function show({ file, section, variables, warnings, error }: Verdict, isQuiet: boolean): void {
  if (!isQuiet) warnings.forEach(warn);
  if (error) showError(error);
  else if (!isQuiet) {
    say(
      `${paint("green", "ok")} ${plain(`${file}: ${count(variables, "variable")}${section ? ` (section "${section}")` : ""}`)}`,
    );
  }
}

import {
  addNew,
  binding,
  type Compiled,
  constantName,
  errorOf,
  hasPrivateName,
  isRepeatLimit,
  issueAtSite,
  type NamedSource,
  NeroError,
  type NeroIssue,
  type Probe,
  type Project,
  problems,
  type Root,
  variableNotes,
} from "@nero/project";

/** What `nero check` says of one config, read in one way. */
export interface Verdict {
  file: string;
  section: string | null;
  variables: number;
  warnings: NeroIssue[];
  error?: NeroError;
}

/**
 * Evaluates a config as its server module would, for each of the roots that it is imported with. `ofOtherSections` gives
 * the errors that the mode does not meet.
 */
export function judge(
  project: Project,
  file: string,
  roots: (Root | undefined)[],
  sources: NamedSource[],
  ofOtherSections: () => NeroIssue[] = () => errorsInOtherSections(project, file),
): Verdict[] {
  const said = new Set<string>();
  const verdicts = roots.map((root) =>
    judgeOne(project, file, root, sources, root === undefined ? ofOtherSections : undefined),
  );
  return [...verdicts, ...(roots.includes(undefined) ? [] : judgeUnseenUse(project, file, sources))]
    .filter(({ section, error }) => addNew(said, `${section} ${error?.message}`))
    .map((verdict) => {
      const warnings = verdict.warnings.filter(({ code, file, line, column, message }) =>
        addNew(said, `${code} ${file}:${line}:${column} ${message}`),
      );
      return verdict.error ? { ...verdict, warnings } : { ...verdict, ...weighed(warnings, project) };
    });
}

/** Under `strict`, the warnings among the doubts become one error. */
export function weighed(doubts: NeroIssue[], { options }: Project): Pick<Verdict, "warnings" | "error"> {
  const errors = binding(doubts, options);
  return {
    warnings: doubts.filter((doubt) => !errors.includes(doubt)),
    error: errors.length ? errorOf(errors) : undefined,
  };
}

/**
 * Not every use shows in the source, as one through an alias does not. So the variables of the mode's own config count
 * too, unless the file cannot be read that way.
 */
function judgeUnseenUse(project: Project, file: string, sources: NamedSource[]): Verdict[] {
  const verdict = judgeOne(project, file, undefined, sources);
  return verdict.error && verdict.variables ? [{ ...verdict, warnings: [] }] : [];
}

function judgeOne(
  project: Project,
  file: string,
  root: Root | undefined,
  sources: NamedSource[],
  moreWarnings?: () => NeroIssue[],
): Verdict {
  const verdict: Verdict = { file: project.nameOf(file), section: null, variables: 0, warnings: [] };
  try {
    const compiled = project.compile(file, { target: "server", root });
    verdict.section = compiled.section ?? null;
    verdict.variables = new Set(
      compiled.variables.map((variable) => constantName(variable) ?? variable),
    ).size;
    const probe = compiled.probe(sources, { runsTags: true });
    verdict.warnings = [
      ...compiled.warnings,
      ...blankVariables(compiled, probe),
      ...variableNotes(project, compiled, probe, sources),
      ...(moreWarnings?.() ?? []),
    ];
    probe.reader.finish();
    return verdict;
  } catch (error) {
    if (error instanceof NeroError) return { ...verdict, error };
    throw error;
  }
}

/** `NAME=` is what `nero example` leaves to be filled in, and `!env` takes it for a value. */
function blankVariables({ source }: Compiled, { trace }: Probe): NeroIssue[] {
  return trace.readings.flatMap(({ variable, found }) => {
    if (variable.fallback || !found || found.text.trim()) return [];
    const name = hasPrivateName(variable) ? undefined : constantName(variable);
    return {
      ...issueAtSite(problems.blankVariable(name ?? "This variable"), variable.site, source),
      variable: name,
    };
  });
}

function errorsInOtherSections(project: Project, file: string): NeroIssue[] {
  try {
    return project.outline(file).report.errors;
  } catch (error) {
    // A build fails on that limit too.
    if (error instanceof NeroError && !isRepeatLimit(error)) return error.issues;
    throw error;
  }
}

// Doubts about the variables that a config has read, as opposed to its text.
import {
  aliased,
  type Compiled,
  constantName,
  distinctBy,
  hasPrivateName,
  isSlip,
  issueAtSite,
  type NamedSource,
  type NeroIssue,
  type Probe,
  problems,
  type Reading,
  secretExpandedBy,
  tryOr,
} from "@nero/core";
import { searchableText } from "../files/disk.ts";
import type { Project } from "../project.ts";
import { damageOf } from "./damage.ts";
import { type EnvSource, isEnvSource } from "./env-files.ts";
import { envIssue, isCopy } from "./lines.ts";

/** What `nero check`, `nero explain` and the dev server say beside the errors of a probe. */
export function variableNotes(
  project: Project,
  compiled: Compiled,
  { trace }: Probe,
  sources: NamedSource[],
): NeroIssue[] {
  const files = sources.find(isEnvSource);
  // A name that is built from something private may not be shown.
  const readings = trace.readings.filter(({ variable }) => !hasPrivateName(variable));
  const notes = readings.flatMap((reading) => {
    const { variable, found, asked } = reading;
    const atTag = (problem: problems.Problem): NeroIssue => ({
      ...issueAtSite(problem, variable.site, compiled.source),
      variable: found?.name,
    });
    const line = (found ? found.source === files && [found.name] : asked) || [];
    const isFormer = found && aliased(variable.formerly ?? [], compiled.suffix).includes(found.name);
    return [
      ...(isFormer ? [atTag(problems.formerName(found.name, constantName(variable) ?? ""))] : []),
      ...damageOf(
        reading,
        line.flatMap((name) => files?.lines.get(name) ?? []),
      ).map(([problem, line]) => (line ? envIssue(problem, line) : atTag(problem))),
    ];
  });
  const all = [
    ...notes,
    ...(files ? misspeltLines(project, readings, files) : []),
    ...exposingLines(project, sources),
  ];
  // Several tags may read one variable.
  return distinctBy(all, ({ message }) => message);
}

/** The lines of `.env` that expand a secret into a part of a public value. */
export function exposingLines({ settings: { publicNames } }: Project, sources: NamedSource[]): NeroIssue[] {
  const files = sources.find(isEnvSource);
  if (!files) return [];
  return [...files.lines.values()].flatMap((line) => {
    const secret =
      publicNames.test(line.name) && !isCopy(line) && secretExpandedBy(line.name, files, publicNames);
    return secret ? envIssue(problems.secretInPublicLine(line.name, secret), line) : [];
  });
}

function misspeltLines(project: Project, readings: Reading[], { lines, uses }: EnvSource): NeroIssue[] {
  const unset = new Set(readings.flatMap(({ found, asked }) => (found ? [] : asked)));
  const known = new Set([...readings.flatMap(({ asked }) => asked), ...[...uses.values()].flat()]);
  return [...lines.values()].flatMap((line) => {
    const meant = !known.has(line.name) && [...unset].find((name) => isSlip(line.name, name));
    return meant && !isMentioned(project, line.name)
      ? envIssue(problems.misspeltVariable(line.name, meant), line)
      : [];
  });
}

/** Another section or config may read it. Going by the text is quick, and errs on the quiet side. */
function isMentioned({ guarded }: Project, name: string): boolean {
  const word = new RegExp(`(?<![\\w.-])${name.replaceAll(".", "\\.")}(?![\\w.-]|: )`);
  return [...guarded.files].some((file) => word.test(tryOr("", () => searchableText(file))));
}

import {
  distinctBy,
  type Names,
  NeroError,
  type NeroIssue,
  type Root,
  splitNames,
  USUAL_MODES,
} from "@nero/project";
import { judge, type Verdict, weighed } from "../../check/verdicts.ts";
import type { EditedProject } from "../projects/edited-project.ts";

export interface Issues {
  errors: NeroIssue[];
  warnings: NeroIssue[];
}

/**
 * What `nero check` says of a config, in its own mode and in each usual one that the config has a section for. A variable
 * that is not set is left out, because the editor is not where the app runs.
 */
export function issuesOf(edited: EditedProject, entry: string, roots: (Root | undefined)[]): Issues {
  const { project } = edited;
  const { modes, errors: ofSections } = outlineOf(edited, entry);
  const isUsual = (mode: Names): boolean => splitNames(mode).some((name) => USUAL_MODES.includes(name));
  const distinct = distinctBy([project.settings.mode, ...modes.filter(isUsual)], String);
  const verdicts = distinct.flatMap((mode) => verdictsIn(edited, mode, entry, roots));
  const all = [
    ...verdicts,
    weighed([...edited.workspaceNotesOn(entry), ...(roots.includes(undefined) ? ofSections : [])], project),
  ];
  return {
    errors: all.flatMap(({ error }) => error?.issues ?? []).filter(({ code }) => code !== "missing-variable"),
    warnings: all.flatMap(({ warnings }) => warnings),
  };
}

function verdictsIn(
  edited: EditedProject,
  mode: Names,
  entry: string,
  roots: (Root | undefined)[],
): Pick<Verdict, "warnings" | "error">[] {
  const project = edited.inMode(mode);
  try {
    const sources = edited.env.sourcesOf(project);
    // The outline has judged the other sections, once for all modes.
    return [...judge(project, entry, roots, sources, () => []), weighed(sources[1].doubts, project)];
  } catch (error) {
    if (error instanceof NeroError) return [{ warnings: [], error }];
    throw error;
  }
}

function outlineOf({ project }: EditedProject, entry: string): { modes: Names[]; errors: NeroIssue[] } {
  try {
    const { modes, report } = project.outline(entry);
    return { modes, errors: report.errors };
  } catch (error) {
    if (error instanceof NeroError) return { modes: [], errors: error.issues };
    throw error;
  }
}

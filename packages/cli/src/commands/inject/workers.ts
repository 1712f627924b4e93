import { errorOf, type ManifestVariable, type NeroError, noteOnAll, problems } from "@nero/project";
import { warn } from "../../terminal.ts";
import { namesOf, valuesFor } from "./manifests.ts";

/** Throws if a worker that no injection reaches would, whatever the deployment sets. */
export function refuseStarvedWorkers(variables: ManifestVariable[]): void {
  try {
    valuesFor(
      variables.filter(({ isOutOfReach }) => isOutOfReach),
      { name: "the build", values: {} },
    );
  } catch (error) {
    const issues = (error as NeroError).issues.map((issue) => ({
      ...issue,
      ...problems.unsetInWorker(
        `${issue.variable}`,
        variables.find(({ name }) => name === issue.variable)?.invalid,
      ),
    }));
    throw errorOf(issues);
  }
}

/** `values` are the deployment's, if they are known yet. */
export function warnOfWorkers(variables: ManifestVariable[], values?: Record<string, string>): void {
  const missed = variables.filter(
    (variable) => variable.isOutOfReach && (!values || namesOf(variable).some((name) => name in values)),
  );
  noteOnAll(missed, problems.keptInWorker).forEach(warn);
}

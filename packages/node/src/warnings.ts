import { describeIssue, type NeroIssue } from "@nero/project";

export function emitWarning(warning: NeroIssue): void {
  process.emitWarning(describeIssue(warning), "NeroWarning");
}

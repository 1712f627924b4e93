import type { Project } from "@nero/project";
import { constantName, schedule, type Value, type Variable } from "@nero/project";

/** One place where a config reads a variable. */
export interface VariableUse {
  name: string;
  variable: Variable;
  file: string;
  /** It has no fallback and is not one itself. */
  isRequired: boolean;
  /** The YAML comment of its key. */
  comment: string | undefined;
}

/** The variables that files read, in every section or in the chosen one alone. */
export function declaredVariables(project: Project, files: string[], isEverySection: boolean): VariableUse[] {
  return files.flatMap((file) => {
    const outline = isEverySection ? project.outline(file) : undefined;
    outline?.report.throwIfFailed();
    const roots = outline?.configs ?? [project.compile(file, { target: "server" }).root];
    return roots.flatMap((root) => usesIn(root, project.nameOf(file)));
  });
}

function usesIn(root: Value, file: string): VariableUse[] {
  const { order, eager } = schedule(root, "server");
  const comments = new Map<Value | undefined, string>();
  for (const value of order) {
    if (value.kind !== "mapping") continue;
    for (const [key, { comment }] of value.keys ?? []) {
      const member = value.entries.get(key);
      if (comment) comments.set(member?.asArgument ?? member, comment);
    }
  }
  return order.flatMap((variable) => {
    const name = variable.kind === "variable" && constantName(variable);
    if (!name) return [];
    return {
      name,
      variable,
      file,
      isRequired: !variable.fallback && eager.has(variable),
      comment: comments.get(variable),
    };
  });
}

import {
  constantName,
  type Guard,
  type Project,
  routesOf,
  schedule,
  type Value,
  type Variable,
} from "@nero/project";
import { soundOutline } from "./imported-roots.ts";

/** One place where a config reads a variable. */
export interface VariableUse {
  name: string;
  variable: Variable;
  file: string;
  /** It has no fallback and is not one itself. */
  isRequired: boolean;
  /** It has no fallback, but is read only in a branch: when that is taken, such as "MAIL is on". */
  requiredIf: string[];
  /** The YAML comment of its key. */
  comment: string | undefined;
}

/** The variables that files read, in every section or in the chosen one alone. */
export async function declaredVariables(
  project: Project,
  files: string[],
  isEverySection: boolean,
): Promise<VariableUse[]> {
  const uses: VariableUse[][] = [];
  for (const file of files) {
    const roots = isEverySection
      ? (await soundOutline(project, file)).configs
      : [project.compile(file, { target: "server" }).root];
    uses.push(roots.flatMap((root) => usesIn(root, project.nameOf(file))));
  }
  return uses.flat();
}

function usesIn(root: Value, file: string): VariableUse[] {
  const plan = schedule(root, "server");
  const { order, eager } = plan;
  const routes = routesOf(plan);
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
      file: variable.site[4] ?? file,
      isRequired: !variable.fallback && eager.has(variable),
      requiredIf: variable.fallback ? [] : (routes.get(variable) ?? []).flatMap(conditionText),
      comment: comments.get(variable),
    };
  });
}

function conditionText(route: Guard[]): string[] {
  if (route.every((guard) => "unset" in guard)) return [];
  const clauses = route.map((guard) => {
    if ("unset" in guard) return `${constantName(guard.unset) ?? "a variable"} is not set`;
    const {
      choice: { condition, cases },
      branch,
    } = guard;
    const isVariable = condition.kind === "variable";
    const subject = isVariable
      ? (constantName(condition) ?? "a variable")
      : `a condition${condition.variables?.length ? ` of ${condition.variables.join(", ")}` : ""}`;
    if (!cases)
      return `${subject} is ${(isVariable && condition.format !== "bool" ? ["set", "not set"] : ["on", "off"])[branch]}`;
    if (!cases.areKeysShown) return `${subject} has a certain value`;
    return `${subject} is ${cases.keys[branch] ?? `not ${cases.keys.join(" or ")}`}`;
  });
  return [clauses.join(" and ")];
}

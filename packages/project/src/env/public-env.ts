import { toLiteral } from "@nero/core";
import type { Project } from "../project.ts";

type Variables = Record<string, string>;

/** The public variables among `variables`, unless the options keep them out of the build. */
export function inlinedEnv({ options, settings }: Project, variables: Record<string, unknown>): Variables {
  if (options.inlineEnv === false) return {};
  const entries = Object.entries(variables).filter(
    (entry): entry is [string, string] => typeof entry[1] === "string" && settings.publicNames.test(entry[0]),
  );
  return Object.fromEntries(entries);
}

/** The variables that are not public. */
export function privateLines({ settings }: Project, variables: Variables): Variables {
  return Object.fromEntries(Object.entries(variables).filter(([name]) => !settings.publicNames.test(name)));
}

/** The code of `virtual:nero`. `runtime` is the import specifier of the runtime. */
export function publicEnvModule(project: Project, built: Variables, runtime: string): string {
  const args = [project.settings.publicNames, inlinedEnv(project, built)].map(toLiteral);
  return [
    `import { currentEnvJson, envScript } from ${toLiteral(runtime)};`,
    `export const publicEnvJson = () => currentEnvJson(${args.join(", ")});`,
    "export const publicEnvScript = () => envScript(publicEnvJson());",
  ].join("\n");
}

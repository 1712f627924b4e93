import { type NamedSource, toLiteral } from "@nero/core";
import type { Project } from "../project.ts";
import { carriedOf } from "./sources.ts";

/** The code of `virtual:nero`. `runtime` is the import specifier of the runtime. */
export function publicEnvModule(project: Project, sources: NamedSource[], runtime: string): string {
  const args = [project.settings.publicNames, carriedOf(project, sources).values].map(toLiteral);
  return [
    `import { currentEnvJson, envScript } from ${toLiteral(runtime)};`,
    `export const publicEnvJson = () => currentEnvJson(${args.join(", ")});`,
    "export const publicEnvScript = () => envScript(publicEnvJson());",
  ].join("\n");
}

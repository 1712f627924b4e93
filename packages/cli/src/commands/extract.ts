import { cached, namesOf, searchableText } from "@nero/project";
import { type ExitCode, FINDINGS, FINE, UsageError } from "../outcome.ts";
import { complain, count, paint, plain, say, sayJson, warn } from "../terminal.ts";
import { ownFolder } from "../workspace/borrowed-configs.ts";
import { currentProject, type ProjectFlags } from "../workspace/configs.ts";
import { declaredVariables } from "../workspace/declared-variables.ts";
import { sourceFiles } from "../workspace/source-files.ts";
import { type Access, findAccesses } from "../workspace/source-scan.ts";

export interface ExtractFlags extends ProjectFlags {
  tests?: boolean;
  json?: boolean;
  check?: boolean;
}

/** Set by Vite or by convention, so no config is expected to declare them. */
const BUILT_IN = ["NODE_ENV", "MODE", "BASE_URL", "DEV", "PROD", "SSR"];

/** Lists the variables that source code reads past the configs. */
export async function extract(globs: string[], flags: ExtractFlags): Promise<ExitCode> {
  const project = currentProject(flags);
  const configs = await project.findConfigs();
  const uses = await declaredVariables(project, configs, flags.mode === undefined);
  const declared = new Set(uses.flatMap(({ variable }) => namesOf(variable)));
  const { options, settings } = project;
  const namesSecretFile = (name: string): boolean =>
    !!options.secretFiles && !settings.publicNames.test(name) && declared.has(name.replace(/_FILE$/, ""));

  const places = new Map<string, (Omit<Access, "name"> & { file: string })[]>();
  const matching = (patterns: string[]): Promise<string[]> =>
    sourceFiles(ownFolder(project), patterns, flags);
  const sources = await matching(globs);
  for (const glob of globs.filter((glob) => !glob.startsWith("!"))) {
    if ((await matching([glob])).length) continue;
    if (flags.check) throw new UsageError(`No source file matches ${glob}.`);
    warn(`No source file matches ${glob}.`);
  }
  for (const path of sources) {
    for (const { name, line, column } of findAccesses(searchableText(path))) {
      cached(places, name, () => []).push({ file: project.nameOf(path), line, column });
    }
  }
  const variables = [...places.keys()].sort().map((name) => ({
    name,
    declared: declared.has(name) || namesSecretFile(name),
    builtIn: BUILT_IN.includes(name),
    uses: places.get(name) ?? [],
  }));

  const unknown = variables.filter(({ declared, builtIn }) => !declared && !builtIn).map(({ name }) => name);
  const exitCode = flags.check && unknown.length ? FINDINGS : FINE;
  if (flags.json) {
    sayJson({ variables });
    return exitCode;
  }
  for (const { name, declared, builtIn, uses } of variables) {
    say(name + (declared ? "" : builtIn ? paint("dim", "  built in") : paint("yellow", "  not declared")));
    for (const { file, line, column } of uses) say(`  ${plain(file)}:${line}:${column}`);
  }
  if (!variables.length) say(`No variable is read directly. ${count(declared.size, "variable")} in configs.`);
  if (exitCode)
    complain(`No config declares ${unknown.join(", ")}. Add a key for each, and read that instead.`);
  return exitCode;
}

import { isHiddenFrom, isPrivate, loadYaml, MASK, type Target, type Value } from "@nero/project";
import { type ExitCode, FINE, UsageError } from "../outcome.ts";
import { printable } from "../printable.ts";
import { say, sayJson, warn } from "../terminal.ts";
import { chooseEntries, type ProjectFlags } from "../workspace/configs.ts";
import { projectAndSources, type SourceFlags } from "../workspace/variable-sources.ts";

export interface PrintFlags extends ProjectFlags, SourceFlags {
  reveal?: boolean;
  json?: boolean;
  target: Target;
}

export async function print(named: string | undefined, flags: PrintFlags): Promise<ExitCode> {
  const { target, reveal, json } = flags;
  const [project, sources] = await projectAndSources(flags);
  const [file = "", ...others] = await chooseEntries(project, named ? [named] : []);
  if (others.length) {
    throw new UsageError(
      `Name the file to print: ${[file, ...others].map((path) => project.nameOf(path)).join(", ")}.`,
    );
  }

  const program = project.compile(file, { target });
  program.warnings.forEach(warn);
  const isOmitted = (value: Value): boolean => isHiddenFrom(target, value);
  const dataOf = isOmitted(program.root) ? undefined : program.evaluate(sources);

  function view(value: Value): unknown {
    if (!reveal && isPrivate(value.serverOnly)) return MASK;
    if (value.kind === "list") return value.items.map(view);
    if (value.kind !== "mapping") return printable(dataOf?.(value), !!json);
    return Object.fromEntries(
      [...value.entries].filter(([, item]) => !isOmitted(item)).map(([key, item]) => [key, view(item)]),
    );
  }

  const config = dataOf ? view(program.root) : null;
  if (json) sayJson(config);
  else say(loadYaml().stringify(config, { aliasDuplicateObjects: false, lineWidth: 0 }).replace(/\n$/, ""));
  return FINE;
}

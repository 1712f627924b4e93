import { isHiddenFrom, isPrivate, loadYaml, type Target, type Value } from "@nero/project";
import { type ExitCode, FINE, UsageError } from "../outcome.ts";
import { say, sayJson, warn } from "../terminal.ts";
import { chooseEntries, type ProjectFlags } from "../workspace/configs.ts";
import { projectAndSources, type SourceFlags } from "../workspace/variable-sources.ts";

export interface PrintFlags extends ProjectFlags, SourceFlags {
  reveal?: boolean;
  json?: boolean;
  target: Target;
}

const MASK = "********";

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

/** Data that YAML, or JSON, can write without losing it. */
function printable(data: unknown, isJson: boolean): unknown {
  if (typeof data === "symbol") return data.description;
  if (typeof data === "bigint" || (typeof data === "number" && !Number.isFinite(data)))
    return isJson ? String(data) : data;
  if (typeof data !== "object" || data === null) return data;
  if (data instanceof Date) return data.toJSON();
  if (data instanceof URL || data instanceof RegExp) return String(data);
  if (Symbol.iterator in data)
    return Array.from(data as Iterable<unknown>, (item) => printable(item, isJson));
  return Object.fromEntries(Object.entries(data).map(([key, item]) => [key, printable(item, isJson)]));
}

// Every entry reads variables from an ordered list of sources, in which the first that has a variable wins.
import { aliased, lookUp, type NamedSource, namesOf, type Program, type Source } from "@nero/core";
import type { Project } from "../project.ts";
import { readProjectEnv } from "./env-files.ts";

/** A source that generated code can hold. */
export interface CarriedSource extends NamedSource {
  values: Record<string, string>;
}

export function processSource(values: Source = process.env): NamedSource {
  return { name: "the process", values };
}

/** The process's variables, over the project's `.env` files. */
export function localSources(project: Project, env: Source = process.env): NamedSource[] {
  return [processSource(env), readProjectEnv(project, env)];
}

/**
 * What a module carries of the sources: the public variables unless the options keep them out, and with `withPrivate`
 * the private lines of `.env` too. A blank value gives way to one beneath it, where `program` would take it as unset.
 */
export function carriedOf(
  { options, settings }: Project,
  sources: NamedSource[],
  { program, withPrivate }: { program?: Program; withPrivate?: boolean } = {},
): CarriedSource {
  const typed = program?.variables.flatMap((variable) => (variable.coercer ? namesOf(variable) : []));
  const skipsBlank = new Set(aliased(typed ?? [], settings.suffix));
  const values: Record<string, string> = {};
  const places: Record<string, string[]> = {};
  for (const source of sources.toReversed()) {
    for (const name of Object.keys(source.values)) {
      const text = source.values[name];
      const isCarried = settings.publicNames.test(name)
        ? options.inlineEnv !== false
        : withPrivate && source.places;
      if (!isCarried || typeof text !== "string") continue;
      if (!text.trim() && lookUp(values, name) && (options.strict || skipsBlank.has(name))) continue;
      values[name] = text;
      places[name] = source.places?.[name] ?? [];
    }
  }
  return { name: "the build", values, places };
}

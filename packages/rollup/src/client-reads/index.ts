// Judges what a client module takes from configs.
import {
  type Compiled,
  describeCause,
  issueAt,
  MASKED_EXPORT,
  type NeroIssue,
  type Project,
  problems,
  SourceFile,
  serverOnlyMessage,
  textAt,
  tryOr,
  withoutQuery,
} from "@nero/project";
import type { PluginContext } from "rollup";
import { findReads, memberOf, type Read, type Reference } from "./find.ts";
import { keyOf } from "./syntax.ts";

export interface Importer {
  id: string;
  code: string;
}

export interface Imports {
  /** The local names that stand for something with a server-only key in it. */
  bindings: Map<string, Reference>;
  /** Why some imports cannot work. The bundler would refuse them too, but only as exports that do not exist. */
  refusals: string[];
}

export async function importsOf(
  context: PluginContext,
  project: Project,
  { id, code }: Importer,
  configAt: (id: string) => Compiled | undefined,
): Promise<Imports> {
  const imports: Imports = { bindings: new Map(), refusals: [] };
  for (const statement of context.parse(code).body) {
    if (statement.type !== "ImportDeclaration" && statement.type !== "ExportNamedDeclaration") continue;
    const { source, specifiers } = statement;
    const resolved = source && specifiers?.length ? await context.resolve(String(source.value), id) : null;
    const config = resolved && configAt(resolved.id);
    if (!config) continue;
    for (const specifier of specifiers) {
      const { type, local } = specifier;
      const imported = "imported" in specifier ? specifier.imported : local;
      const namespace = { config, path: [] };
      const name = type === "ImportDefaultSpecifier" ? "default" : String(keyOf(imported, false));
      const isMasked =
        type === "ImportNamespaceSpecifier"
          ? code.includes(`${keyOf(local, false)}.${MASKED_EXPORT}`)
          : name === MASKED_EXPORT;
      if (isMasked && ![...config.allKeys()].includes(MASKED_EXPORT))
        imports.refusals.push(
          `${config.source.name}: ${MASKED_EXPORT} is for server code, since it holds server-only values that are harmless in a log. In a browser, use $public. It is imported by ${project.nameOf(id)}.`,
        );
      if (!config.root.holdsServerOnly) continue;
      const reference = type === "ImportNamespaceSpecifier" ? namespace : memberOf(namespace, name);
      const cause = reference && "value" in reference && reference.value?.serverOnly;
      if (cause)
        imports.refusals.push(
          `${serverOnlyMessage(config.source.name, name, describeCause(cause), config.prefixes)} It is imported by ${project.nameOf(id)}.`,
        );
      else if (reference && type !== "ExportSpecifier")
        imports.bindings.set(String(keyOf(local, false)), reference);
    }
  }
  return imports;
}

/** Goes by the code as every plugin has left it, so that what a framework strips from the client does not count. */
export function serverOnlyReads(
  context: PluginContext,
  project: Project,
  { id, code }: Importer,
  { bindings }: Imports,
): NeroIssue[] {
  const reads = bindings.size ? findReads(context.parse(code), bindings) : [];
  if (!reads.length) return [];
  const path = withoutQuery(id);
  const source = new SourceFile({ path, name: project.nameOf(path) }, textAt(path) ?? code);
  const written = readsIn(context, source, bindings);
  const isAlike = (one: Read, other: Read): boolean =>
    one.config === other.config && `${one.path}` === `${other.path}`;

  return reads.map((read, index) => {
    // What is stripped, such as a loader, tends to stand above what stays.
    const later = reads.slice(index + 1).filter((other) => isAlike(other, read)).length;
    const offsets = written.filter((other) => isAlike(other, read)).map(({ offset }) => offset);
    const candidates = offsets.length ? offsets : mentionsOf(read.path, source.text);
    const problem = problems.clientRead(
      read.config.source.name,
      read.path.join("."),
      describeCause(read.value.serverOnly ?? { kind: "secret" }),
      read.config.prefixes,
    );
    return issueAt(problem, source.span(candidates.at(-1 - later) ?? candidates[0] ?? 0));
  });
}

/** A build may have no source maps, so the lines come from the file itself. */
function readsIn(context: PluginContext, { path, text }: SourceFile, bindings: Imports["bindings"]): Read[] {
  const lang = /\.[cm]?ts$/.test(path) ? "ts" : path.endsWith(".tsx") ? "tsx" : "jsx";
  return tryOr([], () => findReads(context.parse(text, { lang, jsx: lang !== "ts" } as object), bindings));
}

/** For a file that is no script, such as a Svelte or Vue component. */
function mentionsOf(path: string[], text: string): number[] {
  const key = (path.at(-1) ?? "").replace(/\W/g, "\\$&");
  const offsets = (pattern: string): number[] =>
    Array.from(text.matchAll(new RegExp(pattern, "g")), ({ index }) => index);
  const members = offsets(`(?<=\\.|\\[["'])${key}(?![\\w$])`);
  return members.length ? members : offsets(`(?<![\\w$])${key}(?![\\w$])`);
}

// The text of `.env` files, read as Vite reads it.
import { decodeText, fileError, loadDependency, type NeroIssue, problems } from "@nero/core";

type Variables = Record<string, string>;

export interface EnvText {
  /** What messages call the file. */
  name: string;
  text: string;
}

export interface ParsedEnv {
  variables: Variables;
  /** Lines that may not give what they seem to. */
  doubts: NeroIssue[];
}

/** `$NAME` or `${NAME}`, but not `${NAME:-default}`. */
const USE = /(?<!\\)\$(?:\{(\w+)\}|([A-Za-z_]\w*))/g;

// The libraries are loaded on demand, because many projects have no such file.
function parseLines(text: string): Variables {
  return loadDependency<typeof import("dotenv")>("dotenv").parse(text);
}

/** Bytes that are not UTF-8 do no harm in a comment. */
export function decodeEnv(bytes: Uint8Array, name: string): EnvText {
  try {
    return { name, text: decodeText(bytes, name) };
  } catch (error) {
    if (bytes.includes(0)) throw error;
    const file = { name, text: new TextDecoder().decode(bytes) };
    const [damaged] =
      Object.entries(parseLines(file.text)).find(([, value]) => value.includes("\ufffd")) ?? [];
    // A line whose name is damaged is dropped by the parser.
    const line = damaged
      ? lineOf(damaged, file)
      : file.text.split("\n").findIndex((text) => /^[^#=]*\ufffd/.test(text)) + 1;
    if (line) throw fileError(problems.encoding("UTF-8"), name, line, 1);
    return file;
  }
}

/** What the files set, with their own values even where `outer`, which `$NAME` may expand to, has another. */
export function parseEnv(files: EnvText[], outer: NodeJS.ProcessEnv): ParsedEnv {
  const lines = files.map((file) => ({ file, set: parseLines(file.text) }));
  const parsed: Variables = Object.assign({}, ...lines.map(({ set }) => set));
  if (!Object.values(parsed).some((value) => value.includes("$"))) return { variables: parsed, doubts: [] };

  const { expand } = loadDependency<typeof import("dotenv-expand")>("dotenv-expand");
  const expanded = inOrderOfUse(parsed);
  expand({ parsed: expanded, processEnv: { ...outer } as Variables });
  const variables = Object.fromEntries(
    Object.entries(parsed).map(([name, own]) => [name, outer[name] ? own : (expanded[name] ?? own)]),
  );

  const isUndefined = ([, braced, bare]: RegExpMatchArray): boolean =>
    (parsed[braced ?? bare ?? ""] ?? outer[braced ?? bare ?? ""]) === undefined;
  const doubts = Object.entries(parsed).flatMap(([name, value]) => {
    const file = lines.findLast(({ set }) => Object.hasOwn(set, name))?.file;
    return file && [...value.matchAll(USE)].some(isUndefined)
      ? envIssue(problems.emptyExpansion(name), name, file)
      : [];
  });
  return { variables, doubts };
}

export function envIssue(problem: problems.Problem, variable: string, file: EnvText): NeroIssue {
  return { ...problem, file: file.name, line: lineOf(variable, file), column: 1, path: "", variable };
}

function lineOf(name: string, { text }: EnvText): number {
  return (
    text.split("\n").findLastIndex((line) => /^\s*(?:export\s+)?([\w.-]+)\s*[=:]/.exec(line)?.[1] === name) +
    1
  );
}

/** Vite lets a line use a later one, but `dotenv-expand` looks only upwards. */
function inOrderOfUse(parsed: Variables): Variables {
  const pending = new Map(Object.entries(parsed));
  const ordered: Variables = {};
  function place(name: string): void {
    const value = pending.get(name);
    if (value === undefined) return;
    pending.delete(name);
    for (const [, used = ""] of value.matchAll(/\$\{?(\w+)/g)) place(used);
    ordered[name] = value;
  }
  Object.keys(parsed).forEach(place);
  return ordered;
}

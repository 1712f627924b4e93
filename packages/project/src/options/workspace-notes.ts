// In a workspace, one config may be read from an app, from its own package and from the root, each a project apart.
import { basename, dirname, resolve } from "node:path";
import { isDeepStrictEqual } from "node:util";
import {
  addNew,
  cached,
  fileIssue,
  lookUp,
  type NamedSource,
  type NeroIssue,
  problems,
  type Source,
} from "@nero/core";
import { envDirOf, envFilesIn, readEnvFiles } from "../env/env-files.ts";
import { isFile, searchableText } from "../files/disk.ts";
import { realPathOf } from "../files/links.ts";
import { packageFolder, workspaceRoot } from "../files/package-file.ts";
import { isWithin, nameIn, toPosix } from "../files/paths.ts";
import { type Project, projectOf } from "../project.ts";
import { projectFolder } from "./config-file.ts";

/** The options that can change what a file means. */
const READING = [
  "tags",
  "mode",
  "root",
  "keyAlias",
  "yamlVersion",
  "public",
  "envPrefix",
  "strict",
  "secretFiles",
] as const;

/** The build, loader or command that is reading a file now. */
export interface Entry {
  /** Where it works. */
  folder: string;
  /** Left out if its variables are not the local ones, which others could be expected to share. */
  sources?(): NamedSource[];
}

const judged = new WeakMap<Project, Set<string>>();

/** Says, once for each config, how another entry of its workspace would read it differently. */
export function workspaceNotes(project: Project, file: string, entry: Entry): NeroIssue[] {
  const files = cached(judged, project, () => new Set());
  const root = addNew(files, file) && workspaceRoot(dirname(file));
  if (!root || !isWithin(project.directory, toPosix(root))) return [];
  const sources = entry.sources?.();
  const { env } = process;
  try {
    // Another package's `nero.config` is run only to compare, so what it sets must not stay.
    process.env = { ...env };
    const notes = compare(project, file, toPosix(root), toPosix(packageFolder(entry.folder)), sources);
    return notes.map((note) => fileIssue(note, project.nameOf(file)));
  } catch {
    // What is broken there is for that package's own entries to report.
    return [];
  } finally {
    process.env = env;
  }
}

function compare(
  project: Project,
  file: string,
  root: string,
  start: string,
  sources?: NamedSource[],
): problems.Problem[] {
  const open = (folder: string): Project =>
    projectFolder(folder) === project.directory ? project : projectOf(folder, {}, { mode: "" });
  const home = open(dirname(file));
  const top = home.directory === root ? home : open(root);
  const others = [...new Set([home, top])].filter(({ directory }) => directory !== project.directory);
  const nameOf = (folder: string): string => nameIn(root, folder) || "the workspace's root";

  /** The file's variables to which a folder's `.env` files give another value. Without `isMutual`, only those that they set. */
  function otherValues(folder: string | false, isMutual = false): string[] {
    const lines = sources ? linesIn(folder, project) : {};
    if (!sources || !(isMutual || Object.keys(lines).length)) return [];
    return wordsIn(project, file).filter((name) => {
      const [ours] = sources.flatMap(({ values, places }) => (places && lookUp(values, name)) ?? []);
      const theirs = lookUp(lines, name);
      return lookUp(process.env, name) === undefined && theirs !== ours && (isMutual || theirs !== undefined);
    });
  }

  const packagesOwn = [project, home]
    .filter(({ directory }) => directory !== root)
    .flatMap(({ configFiles }) => configFiles.slice(0, 1));
  const mend = {
    config: basename(top.configFiles[0] ?? "nero.config.ts"),
    lacksLine: !top.options.workspace,
    extra: [...new Set(packagesOwn)].map(nameOf),
  };
  const notes = others.flatMap((other) => {
    // An app's options and variables are its own business, until the root has some too.
    const options = other === home || other.configFiles.length ? otherOptions(project, other) : [];
    const variables = otherValues(envDirOf(other), project.directory === root);
    return options.length || variables.length
      ? problems.readDifferently(nameOf(other.directory), options, variables, mend)
      : [];
  });

  // A script's package, or an app under the root's options, is no project here, and may still have a `.env`.
  const isPassedOver =
    isWithin(start, root) && ![project, ...others].some(({ directory }) => isWithin(directory, start));
  const unread = isPassedOver ? otherValues(start) : [];
  return unread.length
    ? [...notes, problems.unreadEnv(nameOf(start), unread, nameOf(envDirOf(project) || root))]
    : notes;
}

function otherOptions(one: Project, other: Project): string[] {
  return READING.filter((name) => !isDeepStrictEqual(meaningOf(name, one), meaningOf(name, other)));
}

function meaningOf(name: (typeof READING)[number], { fileOptions, directory }: Project): unknown {
  const value = fileOptions[name];
  if (name === "tags")
    return typeof value === "string"
      ? realPathOf(toPosix(resolve(directory, value))).replace(/\.[cm]?[jt]s$/, "")
      : Object.keys(value ?? {});
  if (name === "envPrefix") return [value ?? "VITE_"].flat();
  if (name === "yamlVersion") return value ?? "1.2";
  return name === "root" ? String(value) : [value || []].flat();
}

/** The names of a config's variables are among these, even if it does not compile. */
function wordsIn(project: Project, file: string): string[] {
  const texts = [file, ...project.includedBy([file])].map(searchableText);
  return [...new Set(texts.join("\n").match(/\w+/g))].sort();
}

/** A named pipe is left alone, since it may give its lines only once. */
function linesIn(folder: string | false, { settings }: Project): Source {
  return readEnvFiles(envFilesIn(folder, settings.mode).filter(isFile)).values;
}

import { posix } from "node:path";
import * as problems from "../issues/catalogue.ts";
import { Report } from "../issues/report.ts";
import {
  type Entries,
  type Entry,
  FAILED_INCLUDE,
  type Home,
  isTagged,
  isWrapper,
  type MappingNode,
  mappingNode,
  type Node,
  overriddenBy,
  type ParsedFile,
  rebuilt,
  type TaggedNode,
  taggedNode,
  unplainNodes,
  unwrap,
  WRAPPER,
} from "../model/nodes.ts";
import { SECRET, SERVER_FILE } from "../model/secrecy.ts";
import { NeroError } from "../runtime/error.ts";
import type { KeyPath } from "../source/key-path.ts";
import { MAX_DEPTH, MAX_FILE_BYTES } from "../source/limits.ts";
import type { SourceFile } from "../source/source-file.ts";
import { MergeKeys, overMerged } from "./parse/tree/merge-keys.ts";
import { type Selection, select } from "./select/index.ts";
import {
  type Includer,
  type Names,
  rootInQuery,
  Sections,
  type Selector,
  SHARED,
  splitNames,
} from "./select/sections.ts";

export interface IncludeOptions {
  /** Reads and parses a file. It is `undefined` if a custom tag has taken the name `include`. */
  open: ((path: string) => ParsedFile) | undefined;
  mode: Names;
  report: Report;
  /** For an outline: it collects the modes of the included files, none of which has to know `mode`. */
  modes?: Set<string>;
}

interface IncludePath {
  path: string;
  root: string | false | undefined;
}

/** What an `!include` asks for, if its argument is a constant path. */
function requestOf({ argument, source }: TaggedNode): IncludePath | undefined {
  const [only, ...others] = argument.kind === "list" ? argument.items.map(unwrap) : [argument];
  return only?.kind === "scalar" && !others.length ? parseRequest(only.text, source) : undefined;
}

/** The file and the part of it that the argument of an `!include` names. */
export function parseRequest(text: string, from: SourceFile): IncludePath | undefined {
  const [, file, query] = /^([^?]*)(?:\?(.*))?$/s.exec(text.replaceAll("\\", "/")) ?? [];
  const root = rootInQuery(query);
  if (!file || (query !== undefined && root === undefined)) return undefined;
  const path = posix.join(/^(\w:)?\//.test(file) ? "" : posix.dirname(from.realPath), file);
  return { path, root };
}

/** The files that a file includes in any of its sections. While its syntax is broken, they are told from its text. */
export function includedPaths(source: SourceFile, parse: () => ParsedFile): string[] {
  if (!source.text.includes("!include")) return [];
  try {
    return unplainNodes(parse().root).flatMap(
      (node) => (isTagged(node, "include") && requestOf(node)?.path) || [],
    );
  } catch {
    const written = source.text.match(/(?<=!include[\s["']+)[^\s["'][^\n"',\]}#]*/g) ?? [];
    return written.flatMap((text) => parseRequest(text.trim(), source)?.path ?? []);
  }
}

/** Replaces each `!include` of one config with the config of its file, for the same mode. */
export class Includes implements Includer {
  /** The file itself, and those that were included so far. */
  readonly files: Set<ParsedFile>;
  /** The top level of those among them that have sections. */
  readonly blocks: Map<SourceFile, Entries> = new Map();
  readonly #options: IncludeOptions;
  readonly #merges: MergeKeys;
  readonly #expanded = new Map<Node, Node>();
  readonly #configs = new Map<string, Home | undefined>();
  /** The files that are being included, the outermost first. */
  readonly #chain: ParsedFile[];
  #size: number;
  #quiet: Includes | undefined;

  constructor(file: ParsedFile, options: IncludeOptions, chain: ParsedFile[] = [file]) {
    this.files = new Set([file]);
    this.#options = options;
    this.#merges = new MergeKeys(options.report);
    this.#chain = chain;
    this.#size = file.source.text.length;
  }

  /** Picks the part of a file that is its config. */
  select(file: ParsedFile, selector: Selector, report: Report): Selection {
    const selection = select(file.root, selector, this, report);
    if (selection.sections.isSectioned) this.blocks.set(file.source, selection.sections.top);
    return selection;
  }

  isInclude(node: Node): node is TaggedNode & { name: "include" } {
    return !!this.#options.open && isTagged(node, "include");
  }

  expandTop(node: Node): Node {
    if (this.isInclude(node)) return this.expand(node);
    if (isWrapper(node)) {
      const inner = this.expandTop(node.argument);
      return inner === node.argument ? node : rebuilt(node, () => inner);
    }
    return node.kind === "mapping" && node.pendingMerge
      ? this.#merged(node, this.expand(node.pendingMerge.node))
      : node;
  }

  expand(node: Node, path?: KeyPath): Node {
    const known = node.hasInclude ? this.#expanded.get(node) : node;
    if (known) return known;
    let result = this.isInclude(node)
      ? this.#include(node, path)
      : rebuilt(
          node,
          (child, key) => this.expand(child, key === undefined ? path : { parent: path, key }),
          (entry) => this.#withOverridden(entry),
        );
    if (result.kind === "mapping" && result.pendingMerge)
      result = this.#merged(result, result.pendingMerge.node, path);
    this.#options.report.checkExtent(result, node);
    this.#expanded.set(node, result);
    return result;
  }

  /** Applies the `<<` of an entry anew, now that it is known what the entry and those beneath it hold. */
  #withOverridden(entry: Entry): Entry {
    if (!entry.overrides) return entry;
    const alone = (one: Entry): Entry => ({
      ...one,
      node: this.#expandOverridden(one.node),
      overrides: undefined,
    });
    return overriddenBy(entry).map(alone).reduce(overMerged, alone(entry));
  }

  /** An overridden `!include` is read only to learn whether it held a secret. It need not exist, or be sound. */
  #expandOverridden(node: Node): Node {
    if (!node.hasInclude) return node;
    const { length } = this.#chain;
    this.#quiet ??= new Includes(
      this.#chain[0] as ParsedFile,
      { ...this.#options, report: new Report(), modes: undefined },
      this.#chain,
    );
    try {
      return this.#quiet.expand(node);
    } catch {
      this.#chain.length = length;
      return node;
    }
  }

  #merged(mapping: MappingNode, value: Node, path?: KeyPath): Node {
    const merged: Entries = new Map();
    if (mapping.pendingMerge) this.#merges.apply({ ...mapping.pendingMerge, node: value }, merged, path);
    for (const [key, own] of mapping.entries) {
      const overridden = merged.get(key);
      merged.set(key, overridden ? overMerged(own, overridden) : own);
    }
    return mappingNode(merged, mapping);
  }

  #include(tag: TaggedNode, path: KeyPath): Node {
    const request = requestOf(tag);
    if (!request)
      this.#options.report.error(problems.wrongArguments(tag.name, problems.INCLUDE_USAGE), tag, path);
    const file = request && this.#open(request, tag, path);
    const home = file && this.#configOf(file, request, path);
    if (!home) return taggedNode(FAILED_INCLUDE, tag.argument, tag);
    const hides = tag.inSecret ? SECRET : file.source.isServerOnly ? SERVER_FILE : undefined;
    return taggedNode(WRAPPER, home.root, tag, { home, hides });
  }

  #open(request: IncludePath, tag: TaggedNode, path: KeyPath): ParsedFile | undefined {
    const { open, report } = this.#options;
    let file: ParsedFile | undefined;
    try {
      file = open?.(request.path);
    } catch (error) {
      const [issue] = error instanceof NeroError ? error.issues : [];
      if (issue?.code !== "unreadable") throw error;
      report.error(
        problems.unreadableInclude(tag.inSecret ? undefined : issue.file, issue.message),
        tag,
        path,
      );
    }
    if (!file) return undefined;
    const names = [...this.#chain, file].map(({ source }) => source.name);
    const start = names.indexOf(file.source.name);
    if (start < this.#chain.length)
      return void report.error(problems.circularInclude(names.slice(start)), tag, path);
    if (names.length > MAX_DEPTH) report.fail(problems.limit("depth"), tag);
    if (!this.files.has(file)) this.#size += Buffer.byteLength(file.source.text);
    if (this.#size > MAX_FILE_BYTES) report.fail(problems.limit("files"), tag);
    this.files.add(file);
    return file;
  }

  #configOf(file: ParsedFile, { path: name, root }: IncludePath, path: KeyPath): Home | undefined {
    const key = `${name}?${root}`;
    if (this.#configs.has(key)) return this.#configs.get(key);
    const own = new Report();
    this.#chain.push(file);
    try {
      const mode = root === undefined ? this.#modeFor(file) : this.#options.mode;
      this.#configs.set(key, { root: this.select(file, { mode, root }, own).node, path });
    } catch (error) {
      // A section that is not there spoils this include alone.
      if (!own.errorCount) throw error;
      this.#configs.set(key, undefined);
    }
    this.#chain.pop();
    for (const report of [file.report, own]) this.#options.report.adopt(report);
    return this.#configs.get(key);
  }

  #modeFor(file: ParsedFile): Names {
    const { mode, modes } = this.#options;
    const sections = modes && new Sections(file.root, this);
    if (!sections?.isSectioned) return mode;
    for (const name of sections.modes) modes?.add(name);
    return [SHARED, ...splitNames(mode)].some((name) => sections.names.has(name))
      ? mode
      : sections.modes.slice(0, 1);
  }
}

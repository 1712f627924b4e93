import { type Entries, isNull, type Node, opened, unwrap } from "../../model/nodes.ts";
import type { KeyPath } from "../../source/key-path.ts";

/** One name, or several that are merged in order: a list, or a string with commas. */
export type Names = string | readonly string[];

export interface Selector {
  mode: Names;
  root?: Names | false;
}

/** Puts included configs in the place of their tags. */
export interface Includer {
  isInclude(node: Node): boolean;
  expand(node: Node): Node;
  /** Goes no further than is needed to know the node's own keys. */
  expandTop(node: Node): Node;
}

export const SHARED = "shared";
export const USUAL_MODES: string[] = ["development", "production", "staging", "test"];
/** Names that mean a mode even where a block of that name is reused. */
const OTHER_MODES: string[] = ["dev", "prod", "stage", "qa", "uat", "ci", "preview", "sandbox", "demo"];
const TEMPLATE_NAME = /^(?:defaults?|base|common)$|^(?:x-|[._])/i;

export function splitNames(names: Names): string[] {
  return (typeof names === "string" ? names.split(",") : names).map((name) => name.trim()).filter(Boolean);
}

/** A root as a flag or a query writes it. */
export function parseRoot(text: string | undefined): string | false | undefined {
  return text === "false" ? false : text;
}

export function rootInQuery(query: string | undefined): string | false | undefined {
  return query ? parseRoot(new URLSearchParams(query).get("root") ?? undefined) : undefined;
}

/** The top level of a file, seen as sections. */
export class Sections {
  readonly root: Node;
  readonly top: Entries;
  /** The keys that can be a section: those that hold a mapping, or nothing. */
  readonly names: Set<string>;
  readonly isSectioned: boolean;

  constructor(file: Node, includer: Includer) {
    this.root = includer.expandTop(file);
    const top = opened(this.root);
    this.top = top.kind === "mapping" ? top.entries : new Map();
    this.names = new Set();
    this.top.forEach(({ node }, name) => {
      if (isSection(node) || includer.isInclude(unwrap(node))) this.names.add(name);
    });
    this.isSectioned = this.names.has("development") || this.names.has("production");
  }

  /** The sections that a mode may well name: not `shared`, nor what is only there to be reused. */
  get modes(): string[] {
    const templates = new Set<string>();
    const isMode = (name: string): boolean => USUAL_MODES.includes(name) || OTHER_MODES.includes(name);
    // Unless a usual section builds on it, a block that is only ever reused whole is a section like its user.
    const makesTemplate = (alias: KeyPath): boolean => {
      const user = String(alias?.key);
      return !alias || !!alias.parent || user === SHARED || isMode(user) || templates.has(user);
    };
    for (const [name, { aliases }] of [...this.top].reverse()) {
      if (aliases && !isMode(name) && (TEMPLATE_NAME.test(name) || aliases.some(makesTemplate)))
        templates.add(name);
    }
    return [...this.names].filter((name) => name !== SHARED && !templates.has(name));
  }

  /** A `root` is one key if there is such a key, else a group. */
  rootNames(root: Names): string[] {
    return typeof root === "string" && this.top.has(root) ? [root] : splitNames(root);
  }

  nodeOf(name: string): Node | undefined {
    return this.top.get(name)?.node;
  }
}

export function isSection(node: Node): boolean {
  return unwrap(node).kind === "mapping" || isNull(unwrap(node));
}

import type { NeroIssue } from "../runtime/error.ts";
import type { SourceFile } from "../source/source-file.ts";
import type { Entries, Node } from "./nodes.ts";
import type { Target } from "./secrecy.ts";
import type { Link } from "./tag-use.ts";
import type { Value, Variable } from "./value.ts";

/** The order in which a config is built. Emitting and evaluating both follow it. */
export interface Schedule {
  root: Value;
  /** What `$public` exports: the root itself, if nothing in it is server-only. */
  publicView: Value;
  /** What `$masked` exports. On a client, and where nothing is server-only, it is the root itself. */
  maskedView: Value;
  target: Target;
  /** Every value once, after all that it needs. */
  order: Value[];
  uses: Map<Value | string, number>;
  /** The values that are needed whatever the variables are. The others are fallbacks and branches. */
  eager: Set<Value>;
  /** The values that need a late member. They come last in the order, because that member may stand anywhere. */
  waiting: Set<Value>;
  /** The variables that the target reads. */
  variables: Variable[];
}

/** A config that is ready to be emitted or evaluated. */
export interface Program extends Schedule {
  source: SourceFile;
  /** What messages call the chosen section. A flat file has none. */
  section: string | undefined;
  /** What the key alias adds to a variable's name. */
  suffix: string | undefined;
  /** A blank variable counts as unset. */
  strict: boolean;
  /** What the names of public variables start with, for messages. */
  prefixes: string[] | undefined;
  /** Matches the names of public variables. */
  publicNames: RegExp;
  /** A private variable may come from a file. */
  secretFiles: boolean;
  /** Logs of the config show `$masked`. */
  maskLogs: boolean;
  /** The tree that the root was resolved from, and where its refs and choices have led. */
  tree: Node;
  links: ReadonlyMap<Node, Link>;
  /** The top level of each file with sections that the tree is made from. */
  blocks: ReadonlyMap<SourceFile, Entries>;
  /** The top-level keys of all sections, not only of the chosen one. */
  allKeys(): Iterable<string>;
  warnings: NeroIssue[];
}

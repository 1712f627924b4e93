import * as problems from "../issues/catalogue.ts";
import { mayBePassword } from "../issues/frame.ts";
import { nearest } from "../issues/nearest.ts";
import type { Report } from "../issues/report.ts";
import type { Site } from "../runtime/reader.ts";
import { type KeyPath, pathText } from "../source/key-path.ts";
import { MAX_FOLDED_TEXT } from "../source/limits.ts";
import type { SourceFile, Span } from "../source/source-file.ts";
import type { Cause } from "./cause.ts";
import type { Entry, Node, TaggedNode } from "./nodes.ts";
import { instantiate } from "./runtime-calls.ts";
import { ofComputed, type Target } from "./secrecy.ts";
import type { Choice, Helper, Type, Value } from "./value.ts";
import { asArgument, constantOf, literal, variablesOf } from "./values.ts";

/** A tag: checks its arguments, and says what its value and type are. */
export interface Tag {
  (use: TagUse): Value;
  /** Another spelling of a tag, which is accepted but never suggested. */
  isAlias?: boolean;
  /** Of a tag that reads a variable: the keys of its map form. */
  keys?: string[];
}

/** The tags that work on the tree itself, rather than on the values of their arguments. */
export const STRUCTURAL_TAGS: string[] = ["ref", "secret", "include"];

/** Where a tag has led. `nero explain` and the editor follow these. */
export type Link = RefLink | ChoiceLink;

export interface RefLink {
  kind: "ref";
  /** As far as the tree and the constant keys go: a node, and the key that has it. */
  node: Node;
  key: Entry | undefined;
  path: KeyPath;
  /** All the keys of the ref, and those that are left from there. */
  keys: Value[];
  rest: Value[];
}

export interface ChoiceLink extends Pick<Choice, "condition" | "cases"> {
  kind: "choice";
  /** The branch that a constant condition has taken. */
  branch: number | undefined;
}

export interface Scope {
  links?: Map<Node, Link>;
  /** For each key that a ref has not found, those that it could have named. */
  deadEnds?: Map<string, string[]>;
  target: Target;
  /** Neither custom tags nor the file system are consulted. */
  isDry?: boolean;
  /** The result is for all that a section can be, as in a declaration. */
  isOutline?: boolean;
  /** For output that might reach a browser although it is built like a server's. */
  refusesSecrets?: boolean;
  tags: ReadonlyMap<string, Tag>;
  /** Matches the names of public variables. */
  publicNames: RegExp;
  /** The values of plain nodes. A file in which no node can be reached twice has no need of them. */
  plainValues: Map<Node, Value> | undefined;
  /** The file that is being compiled, as opposed to those that it includes. */
  source: SourceFile;
  report: Report;
}

export interface Resolution extends Scope {
  /** Where refs start. */
  root(): Node;
  foldedText: number;
}

export function isKnownTag(name: string, { tags }: Scope): boolean {
  return tags.has(name) || STRUCTURAL_TAGS.includes(name);
}

export function unknownTag(node: TaggedNode, { tags, report }: Scope): problems.Problem {
  const taught =
    report.errorCount < 100 ? [...tags].flatMap(([name, { isAlias }]) => (isAlias ? [] : name)) : [];
  return problems.unknownTag(
    node.inSecret || mayBePassword(node.name) ? undefined : node.name,
    // The gem's `!env?/integer` is taught as `!env/integer?`.
    nearest(node.name.replace(/^env\?(\/.*)/, "env$1?"), [...taught, ...STRUCTURAL_TAGS]),
  );
}

/** Ends one tag's evaluation. The rest of the file is still checked. */
export class TagError {
  readonly problem: problems.Problem;
  readonly at: Span | undefined;

  constructor(problem: problems.Problem, at?: Span) {
    this.at = at;
    this.problem = problem;
  }
}

/** One use of a tag in a file, with its arguments resolved. */
export class TagUse {
  readonly name: string;
  readonly node: TaggedNode;
  /** As tags see it: a URL in it is its text. */
  readonly argument: Value;
  readonly original: Value;
  /** Why the place where it stands is kept from browsers. */
  readonly hiddenBy: Cause | undefined;
  readonly scope: Resolution;
  readonly #path: KeyPath;

  constructor(
    node: TaggedNode,
    path: KeyPath,
    argument: Value,
    hiddenBy: Cause | undefined,
    scope: Resolution,
  ) {
    this.hiddenBy = hiddenBy;
    this.name = node.name;
    this.node = node;
    this.argument = asArgument(argument);
    this.original = argument;
    this.scope = scope;
    this.#path = path;
  }

  get path(): string {
    return pathText(this.#path);
  }

  site(label?: string): Site {
    const { source, start } = this.node;
    const { line, column } = source.position(start);
    if (source !== this.scope.source) return [this.path, line, column, label, source.name];
    return label ? [this.path, line, column, label] : [this.path, line, column];
  }

  warn(problem: problems.Problem): void {
    this.scope.report.warn(problem, this.node, this.#path);
  }

  /** `at` is a place that is more exact than the tag. */
  fail(problem: problems.Problem, at?: Span): never {
    throw new TagError(problem, at);
  }

  /** Refuses the arguments. `usage` completes "!tag …". */
  misused(usage: string, at?: Span): never {
    this.fail(problems.wrongArguments(this.name, usage), at);
  }

  /** The arguments in order: a scalar is a list of one, and nothing is an empty list. */
  positional(usage: string): Value[] {
    const { argument } = this;
    if (argument.kind === "mapping") this.misused(usage);
    if (argument.kind === "list") return argument.items;
    return argument.kind === "literal" && argument.text === "" ? [] : [argument];
  }

  /** Runs code of the runtime now, and reports what it throws at this tag. */
  attempt<Result>(run: () => Result): Result {
    try {
      return run();
    } catch (error) {
      this.fail(problems.invalidValue(this.name, error));
    }
  }

  /** A helper's result: folded now if its arguments are constant, else computed at run time. */
  apply(helper: Helper, args: Value[], type: Type): Value {
    if (!args.every((arg) => arg.isConstant)) return this.defer(helper, args, type);
    const inputs = args.filter(({ holdsServerOnly }) => holdsServerOnly);
    return { ...literal(this.fold(helper, args)), type, inputs, ...ofComputed(args, this.hiddenBy) };
  }

  fold(helper: Helper, args: Value[]): unknown {
    const result = this.attempt(() => instantiate(helper)(...args.map((arg) => constantOf(arg))));
    if (typeof result === "string") this.scope.foldedText += result.length;
    if (this.scope.foldedText > MAX_FOLDED_TEXT) this.scope.report.fail(problems.limit("text"), this.node);
    return result;
  }

  /** The site of what this tag computes from some values, which messages call by their variables. */
  siteFrom(values: Value[]): Site {
    const variables = variablesOf(values);
    return this.site(`!${this.name}${variables.length ? ` of ${variables.join(", ")}` : ""}`);
  }

  defer(helper: Helper, args: Value[], type: Type): Value {
    const variables = variablesOf(args);
    const traits = {
      type,
      variables,
      isConstant: false,
      size: 1,
      depth: 0,
      ...ofComputed(args, this.hiddenBy),
    };
    return { kind: "call", helper, args, site: this.siteFrom(args), ...traits };
  }
}

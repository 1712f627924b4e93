import * as problems from "../issues/catalogue.ts";
import type { Report } from "../issues/report.ts";
import type { Site } from "../runtime/reader.ts";
import { type KeyPath, pathText } from "../source/key-path.ts";
import { MAX_FOLDED_TEXT } from "../source/limits.ts";
import { instantiate } from "./helpers.ts";
import type { Node, TaggedNode } from "./nodes.ts";
import { ofComputed, type Target } from "./secrecy.ts";
import type { Helper, Type, Value } from "./value.ts";
import { call, constantOf, literal, variablesOf } from "./values.ts";

/** A tag: checks its arguments, and says what its value and type are. */
export type Tag = (use: TagUse) => Value;

/** The tags that work on the tree itself, rather than on the values of their arguments. */
export const STRUCTURAL_TAGS: string[] = ["ref", "secret"];

export interface Scope {
  /** For an `outline`, neither custom tags nor the file system are consulted. */
  target: Target | "outline";
  tags: ReadonlyMap<string, Tag>;
  /** Matches the names of public variables. */
  publicNames: RegExp;
  report: Report;
}

export interface Resolution extends Scope {
  root: Node;
  foldedText: number;
}

/** Ends one tag's evaluation. The rest of the file is still checked. */
export class TagError {
  readonly problem: problems.Problem;

  constructor(problem: problems.Problem) {
    this.problem = problem;
  }
}

/** One use of a tag in a file, with its arguments resolved. */
export class TagUse {
  readonly name: string;
  readonly node: TaggedNode;
  readonly argument: Value;
  readonly scope: Resolution;
  readonly #path: KeyPath;

  constructor(node: TaggedNode, path: KeyPath, argument: Value, scope: Resolution) {
    this.name = node.name;
    this.node = node;
    this.argument = argument;
    this.scope = scope;
    this.#path = path;
  }

  get path(): string {
    return pathText(this.#path);
  }

  site(label?: string): Site {
    const { line, column } = this.node.source.position(this.node.start);
    return label ? [this.path, line, column, label] : [this.path, line, column];
  }

  fail(problem: problems.Problem): never {
    throw new TagError(problem);
  }

  /** Refuses the arguments. `usage` completes "!tag …". */
  misused(usage: string): never {
    this.fail(problems.wrongArguments(this.name, usage));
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
    return { ...literal(this.fold(helper, args)), type, ...ofComputed(args) };
  }

  fold(helper: Helper, args: Value[]): unknown {
    const result = this.attempt(() => instantiate(helper)(...args.map((arg) => constantOf(arg))));
    if (typeof result === "string") this.scope.foldedText += result.length;
    if (this.scope.foldedText > MAX_FOLDED_TEXT) this.scope.report.fail(problems.limit("text"), this.node);
    return result;
  }

  defer(helper: Helper, args: Value[], type: Type): Value {
    const variables = variablesOf(args);
    const label = `!${this.name}${variables.length ? ` of ${variables.join(", ")}` : ""}`;
    return call(helper, args, type, this.site(label));
  }
}

import { type KeyPath, pathText } from "../key-path.ts";
import { NeroError, type NeroIssue } from "../runtime/error.ts";
import type { SourceFile } from "../source-file.ts";
import type { Problem } from "./catalogue.ts";
import { codeFrame } from "./frame.ts";

const MAX_ISSUES = 1000;
const MAX_FRAMES = 10;

/** A `NeroError` of the compiler. */
export interface CompileError extends NeroError {
  /** The lines around each issue, with values masked. */
  frame?: string;
}

/** Collects the problems of one file, so that all of them are shown together. */
export class Report {
  readonly source: SourceFile;
  readonly warnings: NeroIssue[];
  readonly #errors: Map<string, NeroIssue>;

  /** Starts empty, or with what an earlier phase found. */
  constructor(source: SourceFile, earlier?: Report) {
    this.source = source;
    this.warnings = [...(earlier?.warnings ?? [])];
    this.#errors = new Map(earlier ? earlier.#errors : []);
  }

  get errorCount(): number {
    return this.#errors.size;
  }

  error(problem: Problem, offset: number, path?: KeyPath): void {
    const identity = `${offset} ${problem.message}`;
    if (this.#errors.size >= MAX_ISSUES || this.#errors.has(identity)) return;
    this.#errors.set(identity, this.#issue(problem, offset, path));
  }

  warn(problem: Problem, offset: number, path?: KeyPath): void {
    if (this.warnings.length < MAX_ISSUES) this.warnings.push(this.#issue(problem, offset, path));
  }

  /** Ends the compilation, for a problem that leaves nothing to go on with. */
  fail(problem: Problem, offset: number, path?: KeyPath): never {
    this.#errors.set("last", this.#issue(problem, offset, path));
    throw this.#toError();
  }

  throwIfFailed(): void {
    if (this.#errors.size) throw this.#toError();
  }

  #issue(problem: Problem, offset: number, path: KeyPath): NeroIssue {
    return { ...problem, file: this.source.name, ...this.source.position(offset), path: pathText(path) };
  }

  #toError(): CompileError {
    const issues = [...this.#errors.values()].sort((a, b) => a.line - b.line || a.column - b.column);
    const frames = issues.slice(0, MAX_FRAMES).map((issue) => codeFrame(this.source, issue));
    return Object.assign(errorOf(issues), { frame: frames.join("\n\n") });
  }
}

export function describeIssue({ file, line, column, path, message }: NeroIssue): string {
  return `${file}${line ? `:${line}:${column}` : ""}: ${message}${path ? ` (at ${path})` : ""}`;
}

function errorOf(issues: NeroIssue[]): NeroError {
  return new NeroError(issues.map(describeIssue).join("\n"), issues);
}

/** An error about a file as a whole, or about a place in bytes that are not yet text. */
export function fileError(problem: Problem, file: string, line = 0, column = 0): NeroError {
  return errorOf([{ ...problem, file, line, column, path: "" }]);
}

import { NeroError, type NeroIssue } from "../runtime/error.ts";
import type { Site } from "../runtime/reader.ts";
import { type KeyPath, pathText } from "../source/key-path.ts";
import { type Extent, exceededLimit } from "../source/limits.ts";
import type { SourceFile, Span } from "../source/source-file.ts";
import { limit, type Problem } from "./catalogue.ts";
import { codeFrame } from "./frame.ts";

const MAX_ISSUES = 1000;
const MAX_FRAMES = 10;

/** A `NeroError` of the compiler. */
export interface CompileError extends NeroError {
  /** The lines around each issue, with values masked. */
  frame?: string;
}

interface Finding {
  issue: NeroIssue;
  source: SourceFile;
}

/** Findings by their place and message, so that what is met twice is said once. */
type Findings = Map<string, Finding>;

/** Collects the problems of one config, so that all of them are shown together. */
export class Report {
  readonly #errors: Findings = new Map();
  readonly #warnings: Findings = new Map();

  /** Starts empty, or with what an earlier phase found. */
  constructor(earlier?: Report) {
    if (earlier) this.adopt(earlier);
  }

  get errorCount(): number {
    return this.#errors.size;
  }

  get errors(): NeroIssue[] {
    return Array.from(this.#errors.values(), ({ issue }) => issue);
  }

  get warnings(): NeroIssue[] {
    return Array.from(this.#warnings.values(), ({ issue }) => issue);
  }

  adopt(earlier: Report): void {
    for (const [identity, finding] of earlier.#errors) this.#errors.set(identity, finding);
    for (const [identity, finding] of earlier.#warnings) this.#warnings.set(identity, finding);
  }

  error(problem: Problem, at: Span, path?: KeyPath): void {
    if (this.#errors.size < MAX_ISSUES) add(this.#errors, problem, at, path);
  }

  warn(problem: Problem, at: Span, path?: KeyPath): void {
    if (this.#warnings.size < MAX_ISSUES) add(this.#warnings, problem, at, path);
  }

  /** Ends the compilation, for a problem that leaves nothing to go on with. */
  fail(problem: Problem, at: Span, path?: KeyPath): never {
    add(this.#errors, problem, at, path);
    throw this.#toError();
  }

  /** Ends the compilation if a value is too deep or too large. */
  checkExtent(extent: Extent, at: Span): void {
    const exceeded = exceededLimit(extent);
    if (exceeded) this.fail(limit(exceeded), at);
  }

  /** Under `strict`, a warning is an error, unless it is a note. */
  throwIfFailed(strict = false): void {
    for (const [identity, finding] of strict ? this.#warnings : [])
      if (!finding.issue.isNote) this.#errors.set(identity, finding);
    if (this.#errors.size) throw this.#toError();
  }

  #toError(): CompileError {
    const findings = [...this.#errors.values()].sort(
      ({ issue: a }, { issue: b }) => a.file.localeCompare(b.file) || a.line - b.line || a.column - b.column,
    );
    const frames = findings.slice(0, MAX_FRAMES).map(({ source, issue }) => codeFrame(source, issue));
    return Object.assign(errorOf(findings.map(({ issue }) => issue)), { frame: frames.join("\n\n") });
  }
}

function add(findings: Findings, problem: Problem, at: Span, path: KeyPath): void {
  const { source, start } = at;
  const identity = `${source.name} ${start} ${problem.message}`;
  if (!findings.has(identity)) findings.set(identity, { issue: issueAt(problem, at, path), source });
}

export function issueAt(problem: Problem, { source, start }: Span, path?: KeyPath): NeroIssue {
  return { ...problem, file: source.name, ...source.position(start), path: pathText(path) };
}

/** An issue at the tag of a run-time value. `own` is the config's file, for a tag that is not in an included one. */
export function issueAtSite(
  problem: Problem,
  [path, line, column, , file]: Site,
  own: SourceFile,
): NeroIssue {
  return { ...problem, file: file ?? own.name, line, column, path };
}

export function describeIssue({ file, line, column, path, message, isNote }: NeroIssue): string {
  return `${isNote ? "note: " : ""}${file}${line ? `:${line}:${column}` : ""}: ${message}${path ? ` (at ${path})` : ""}`;
}

/** The doubts that are errors under these options. */
export function binding(doubts: NeroIssue[], { strict }: { strict?: boolean }): NeroIssue[] {
  return strict ? doubts.filter(({ isNote }) => !isNote) : [];
}

export function errorOf(issues: NeroIssue[]): NeroError {
  return new NeroError(issues.map(describeIssue).join("\n"), issues);
}

/** An issue about a file as a whole, or about a place in bytes that are not yet text. */
export function fileIssue(problem: Problem, file: string, line = 0, column = 0): NeroIssue {
  return { ...problem, file, line, column, path: "" };
}

export function fileError(...issue: Parameters<typeof fileIssue>): NeroError {
  return errorOf([fileIssue(...issue)]);
}

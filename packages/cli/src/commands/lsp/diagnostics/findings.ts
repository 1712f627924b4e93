// An issue says where it starts. The marks of its file say where it ends, and where its fix belongs.
import { posix } from "node:path";
import {
  cached,
  ENV_NAME,
  type Mark,
  type NeroIssue,
  parseRequest,
  SourceFile,
  type Span,
} from "@nero/project";
import { type Diagnostic, DiagnosticSeverity, type TextEdit } from "vscode-languageserver/node";
import { rangeOf } from "../documents.ts";
import type { EditedProject } from "../projects/edited-project.ts";
import { findWord, restOfLine, withTag } from "../spans.ts";
import type { Issues } from "./issues.ts";

export interface Finding {
  path: string;
  diagnostic: Diagnostic;
  fix?: TextEdit;
}

interface MarkedFile {
  source: SourceFile;
  /** By where they start, with their tag. */
  marks: Map<number, Mark>;
}

const WORD = /[^\s,\]}]*/y;

export function findingsOf(edited: EditedProject, { errors, warnings }: Issues): Finding[] {
  const files = new Map<string, MarkedFile>();
  function findingOf(issue: NeroIssue, severity: DiagnosticSeverity): Finding {
    const file = cached(files, issue.file, () => fileOf(edited, issue));
    const start = issue.line ? file.source.offset(issue) : 0;
    const mark = file.marks.get(start);
    const span = extentOf(issue, file.source.span(start), mark);
    const { code, message } = issue;
    const diagnostic = { range: rangeOf(span), severity, code, source: "nero", message };
    return { path: file.source.path, diagnostic, fix: fixOf(issue, span, mark) };
  }
  const { Error: ERROR, Warning: WARNING, Information: NOTE } = DiagnosticSeverity;
  return [
    ...errors.map((issue) => findingOf(issue, ERROR)),
    ...warnings.map((issue) => findingOf(issue, issue.isNote ? NOTE : WARNING)),
  ];
}

/** An error in an included file is shown at the `!include` too, since that file may not be open. */
export function findingsAtIncludes({ project }: EditedProject, path: string, found: Finding[]): Finding[] {
  const errors = found.filter(
    (one) => one.path !== path && one.diagnostic.severity === DiagnosticSeverity.Error,
  );
  return (errors.length ? project.draft(path).marks : []).flatMap((mark) => {
    const file = mark.tag?.name === "include" && parseRequest(mark.text, mark.source)?.path;
    const reached = file ? [file, ...project.includedBy([file])] : [];
    const error = errors.find((one) => reached.includes(one.path));
    if (!error) return [];
    const { range, message } = error.diagnostic;
    const place = `${project.nameOf(error.path)}:${range.start.line + 1}`;
    return {
      path,
      diagnostic: { ...error.diagnostic, range: rangeOf(withTag(mark)), message: `${place}: ${message}` },
    };
  });
}

/** For what has no place in a file, such as options that cannot be loaded. */
export function findingAtTop(path: string, { message }: Error): Finding {
  const range = { start: { line: 0, character: 0 }, end: { line: 1, character: 0 } };
  return { path, diagnostic: { range, severity: DiagnosticSeverity.Error, source: "nero", message } };
}

function fileOf({ project, env }: EditedProject, { file: name, code }: NeroIssue): MarkedFile {
  const isEnv = ENV_NAME.test(name);
  const path = posix.join((isEnv && env.folder) || project.directory, name);
  try {
    if (isEnv) return { source: env.read(path), marks: new Map() };
    // A broken text takes long to read again, and its marks would be guesses.
    if (code === "syntax" || code === "limit") return { source: project.files.read(path), marks: new Map() };
    const { source, marks } = project.draft(path);
    // A mapping starts where its first key does, and the key is the more exact.
    return { source, marks: new Map(marks.map((mark) => [withTag(mark).start, mark])) };
  } catch {
    return { source: new SourceFile({ path, name }, ""), marks: new Map() };
  }
}

function extentOf({ code, variable, line }: NeroIssue, at: Span, mark: Mark | undefined): Span {
  const { source, start } = at;
  const rest = restOfLine(at);
  if (!line) return rest;
  if (ENV_NAME.test(source.name)) return (variable && findWord(rest, variable)) || source.span(start);
  // An argument of several lines would bury the lines that are fine.
  if (mark?.tag) return code === "unknown-tag" || mark.end > rest.end ? mark.tag : withTag(mark);
  if (mark) return mark;
  WORD.lastIndex = start;
  return source.span(start, Math.min(start + (WORD.exec(source.text)?.[0].length || 1), rest.end));
}

function fixOf({ fix }: NeroIssue, span: Span, mark: Mark | undefined): TextEdit | undefined {
  if (!fix) return undefined;
  const { written, skips, meant } = fix;
  // The word is in the argument of a tag, or in the value of a key.
  const area = mark?.isKey ? span.source.span(mark.end, mark.parent?.end) : (mark ?? span);
  const own = mark?.tag ?? (mark && findWord(mark, mark.text)) ?? span;
  const wrong = written === undefined ? own : findWord(area, written, skips);
  return wrong && { range: rangeOf(wrong), newText: meant };
}

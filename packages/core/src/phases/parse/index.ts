import * as problems from "../../issues/catalogue.ts";
import { Report } from "../../issues/report.ts";
import { MAX_FILE_BYTES } from "../../limits.ts";
import type { SourceFile } from "../../source-file.ts";
import type { Node } from "./nodes.ts";
import { readSyntax, type YamlVersion } from "./syntax.ts";
import { buildTree } from "./tree.ts";

/** One parse serves every section, target and declaration of a file. */
export interface ParsedFile {
  source: SourceFile;
  root: Node;
  /** What was wrong without spoiling the tree. Later phases add to a copy. */
  report: Report;
}

export function parseSource(source: SourceFile, version: YamlVersion = "1.2"): ParsedFile {
  const report = new Report(source);
  if (Buffer.byteLength(source.text) > MAX_FILE_BYTES) report.fail(problems.limit("file"), 0);
  const syntax = withoutEnv(() => readSyntax(report, version));
  return { source, root: buildTree(syntax, report), report };
}

// For each token `yaml` asks `process.env` whether to log it. That is slow, and the log would show secrets.
function withoutEnv<Result>(run: () => Result): Result {
  const { env } = process;
  Reflect.set(process, "env", {});
  try {
    return run();
  } finally {
    Reflect.set(process, "env", env);
  }
}

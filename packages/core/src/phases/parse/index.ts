import * as problems from "../../issues/catalogue.ts";
import { Report } from "../../issues/report.ts";
import type { ParsedFile } from "../../model/nodes.ts";
import { MAX_FILE_BYTES } from "../../source/limits.ts";
import type { SourceFile } from "../../source/source-file.ts";
import type { YamlVersion } from "./events.ts";
import { readFast } from "./fast/reader.ts";
import { buildTree } from "./tree/index.ts";
import { readWithYaml } from "./yaml/reader.ts";

// biome-ignore lint/suspicious/noControlCharactersInRegex: YAML forbids these, and lexers use some as markers
const CONTROL_CHARACTER = /[\0-\x08\x0b\x0c\x0e-\x1f]/;

/** Turns text into a tree. It throws if the syntax is broken. */
export function parse(source: SourceFile, version: YamlVersion): ParsedFile {
  const report = new Report();
  if (Buffer.byteLength(source.text) > MAX_FILE_BYTES) report.fail(problems.limit("file"), source.span(0));
  const control = source.text.search(CONTROL_CHARACTER);
  if (control >= 0) report.fail(problems.nearMiss("control"), source.span(control));

  const events = (version === "1.2" && readFast(source)) || readWithYaml(source, version, report);
  const hasAliases = source.text.includes("*") && events.some(({ kind }) => kind === "alias");
  return { source, root: buildTree(events, source, report), hasAliases, report };
}

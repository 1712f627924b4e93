// A file as an editor needs it: broken or not, and with the aliases and merges that the tree has applied still in place.
import { Report } from "../../issues/report.ts";
import type { ParsedFile } from "../../model/nodes.ts";
import type { SourceFile, Span } from "../../source/source-file.ts";
import type { TagProperty, YamlEvent, YamlVersion } from "./events.ts";
import { readFast } from "./fast/reader.ts";
import { buildTree } from "./tree/index.ts";
import { recoverWithYaml } from "./yaml/reader.ts";

export interface Draft extends ParsedFile {
  /** In the order of the text, so a collection comes before its members. */
  marks: Mark[];
}

/** One key or value, as it is written. Its span leaves out its tag and its anchor. */
export interface Mark extends Span {
  kind: "scalar" | "alias" | "list" | "mapping";
  /** A scalar's text, or the name of an alias. */
  text: string;
  tag: TagProperty | undefined;
  anchor: string | undefined;
  parent: Mark | undefined;
  /** Its index in a list, or the text of its key. */
  place: string | number | undefined;
  isKey: boolean;
}

const CLOSING = /(?:[\s,]|#.*\n)*[\]}]/y;

export function parseDraft(source: SourceFile, version: YamlVersion): Draft {
  const report = new Report();
  const events = (version === "1.2" && readFast(source)) || recoverWithYaml(source, version, report);
  const marks = marksOf(events);
  const hasAliases = marks.some(({ kind }) => kind === "alias");
  return { source, root: buildTree(events, source, report), hasAliases, report, marks };
}

function marksOf(events: YamlEvent[]): Mark[] {
  const marks: Mark[] = [];
  const open: { mark: Mark; members: Mark[] }[] = [];
  for (const event of events) {
    const { mark: parent, members = [] } = open.at(-1) ?? {};
    if (event.kind === "close") {
      if (parent) parent.end = endOf(parent, members.at(-1));
      open.pop();
      continue;
    }
    const { kind, source, start, end, tag, anchor } = event;
    const text = event.kind === "scalar" ? event.text : event.kind === "alias" ? event.name : "";
    const isKey = parent?.kind === "mapping" && members.length % 2 === 0;
    const place = parent?.kind === "list" ? members.length : isKey ? undefined : members.at(-1)?.text;
    const mark = { kind, source, start, end, text, tag, anchor, parent, place, isKey };
    marks.push(mark);
    members.push(mark);
    if (kind === "list" || kind === "mapping") open.push({ mark, members: [] });
  }
  return marks;
}

/** A collection reaches as far as its last member, or its closing bracket. */
function endOf({ source, start }: Mark, last: Mark | undefined): number {
  const isFlow = "[{".includes(source.text.charAt(start));
  const end = Math.max(last?.end ?? 0, start + Number(isFlow));
  CLOSING.lastIndex = end;
  return isFlow && CLOSING.test(source.text) ? CLOSING.lastIndex : end;
}

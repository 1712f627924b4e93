import {
  cached,
  type Draft,
  distinctBy,
  groupBy,
  type Mark,
  parseRequest,
  realPathOf,
  type Span,
  tryOr,
} from "@nero/project";
import type { Location } from "vscode-languageserver/node";
import { offsetOf } from "../documents.ts";
import type { EditedProject } from "../projects/edited-project.ts";
import type { Reading } from "../projects/readings.ts";
import { idOf, touches, withTag } from "../spans.ts";
import { type Cursor, roleOf } from "./cursor.ts";

/** Something written that names something else. */
interface Edge {
  from: Span;
  /** Edges to the same thing have the same one. */
  target: string;
  /** Where that is written. A variable may be set on any number of lines. */
  to: Span[];
}

export function definitions(cursor: Cursor): Location[] {
  const edges = edgesOf(cursor.edited, cursor.edited.readingsOf(cursor.path));
  return locationsOf(
    leavingFrom(cursor, edges).flatMap(({ to }) => to),
    cursor,
  );
}

export function references(cursor: Cursor, withDefinitions: boolean): Location[] {
  const edges = edgesOf(cursor.edited, cursor.edited.readings);
  const leaving = leavingFrom(cursor, edges);
  const isHere = isUnder(cursor);
  const targets = new Set(
    (leaving.length ? leaving : edges.filter(({ to }) => to.some(isHere))).map(({ target }) => target),
  );
  const found = edges.filter(({ target }) => targets.has(target));
  return locationsOf(
    [...(withDefinitions ? found.flatMap(({ to }) => to) : []), ...found.map(({ from }) => from)],
    cursor,
  );
}

/** A variable may stand inside a ref, and then the innermost counts. A ref has an edge for each section. */
function leavingFrom(cursor: Cursor, edges: Edge[]): Edge[] {
  const isHere = isUnder(cursor);
  const around = edges.filter(({ from }) => isHere(from));
  const start = around.reduce((last, { from }) => Math.max(last, from.start), 0);
  return around.filter(({ from }) => from.start === start);
}

function isUnder({ path, position }: Cursor): (span: Span) => boolean {
  const realPath = realPathOf(path);
  return (span) => span.source.realPath === realPath && touches(span, offsetOf(span.source, position));
}

function locationsOf(spans: Span[], { documents }: Cursor): Location[] {
  return distinctBy(spans, idOf).map((span) => documents.locationOf(span));
}

function edgesOf(edited: EditedProject, readings: Reading[]): Edge[] {
  const keys = new Map<string, Span[]>();
  for (const { links } of readings.flatMap((reading) => edited.survey(reading)))
    for (const [ref, link] of links)
      if (link.kind === "ref" && link.key) cached(keys, idOf(ref), () => []).push(link.key);
  const lines = groupBy(edited.env.assignments, ({ name }) => name);

  const { project } = edited;
  // A file that cannot be read takes nothing from the others.
  const draftOf = (file: string): Draft | undefined => tryOr(undefined, () => project.draft(file));
  return [...new Set(readings.flatMap(({ files }) => files))].flatMap((file) => {
    const anchors = new Map<string, Span>();
    return (draftOf(file)?.marks ?? []).flatMap((mark): Edge | Edge[] => {
      if (mark.anchor) anchors.set(mark.anchor, anchorOf(mark));
      const anchor = mark.kind === "alias" && anchors.get(mark.text);
      if (anchor) return edgeTo(anchor, mark);
      if (mark.tag?.name === "ref")
        return keys.get(idOf(mark.tag))?.map((key) => edgeTo(key, withTag(mark))) ?? [];
      const role = roleOf(mark, project)?.kind;
      if (role === "variable")
        return { from: mark, target: mark.text, to: lines.get(mark.text)?.map(({ at }) => at) ?? [] };
      const path = role === "include" && parseRequest(mark.text, mark.source)?.path;
      const included = path && draftOf(path)?.source;
      return included ? { from: withTag(mark), target: included.realPath, to: [included.span(0)] } : [];
    });
  });
}

function edgeTo(to: Span, from: Span): Edge {
  return { from, target: idOf(to), to: [to] };
}

function anchorOf({ source, start, anchor }: Mark): Span {
  const at = source.text.lastIndexOf(`&${anchor}`, start);
  return source.span(at, at + `&${anchor}`.length);
}

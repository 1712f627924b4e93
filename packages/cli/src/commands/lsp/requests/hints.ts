import { groupBy, reasonOf } from "@nero/project";
import type { InlayHint, Range } from "vscode-languageserver/node";
import { positionOf } from "../documents.ts";
import type { Cursor } from "./cursor.ts";
import { type KeyUse, keyUses } from "./keys.ts";

/** Marks each key that browsers do not get. One that they get in some sections is marked with the others. */
export function inlayHints(cursor: Cursor, { start, end }: Range): InlayHint[] {
  return [...groupBy(keyUses(cursor), ({ key }) => key.start).values()]
    .flatMap(hintFor)
    .filter(({ position }) => start.line <= position.line && position.line <= end.line)
    .sort((a, b) => a.position.line - b.position.line);
}

function hintFor(uses: KeyUse[]): InlayHint | [] {
  const open = new Set(uses.flatMap(({ serverOnly, mode }) => (serverOnly ? [] : `${mode}`)));
  const hidden = uses.filter(({ mode }) => !open.has(`${mode}`));
  const [first] = hidden;
  if (!first?.serverOnly) return [];
  const { source, end } = first.key;
  const modes = [...new Set(hidden.map(({ mode }) => `${mode}`))];
  return {
    position: positionOf(source, source.text[end] === ":" ? end + 1 : end),
    label: open.size ? `server-only in ${modes.join(", ")}` : "server-only",
    tooltip: `Browsers do not get this key, because ${reasonOf(first.serverOnly)}.`,
    paddingLeft: true,
  };
}

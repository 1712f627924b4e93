import type { Mark, Project } from "@nero/project";
import type { Position } from "vscode-languageserver/node";
import { type Documents, offsetOf } from "../documents.ts";
import type { EditedProject } from "../projects/edited-project.ts";
import { touches } from "../spans.ts";

/** A place in an open file. */
export interface Cursor {
  edited: EditedProject;
  documents: Documents;
  path: string;
  position: Position;
}

/** What a scalar names, and the tag that takes it so. */
export interface Role {
  kind: "ref" | "include" | "variable" | "rule";
  tag: string;
}

/** The scalar under the cursor, or the value whose tag is. There is none in a file that no config reads. */
export function markAt({ edited, path, position }: Cursor): { mark: Mark; isOnTag: boolean } | undefined {
  if (!edited.readingsOf(path).length) return undefined;
  const { source, marks } = edited.project.draft(path);
  const offset = offsetOf(source, position);
  const tagged = marks.find(({ tag }) => tag && touches(tag, offset));
  const mark =
    tagged ?? marks.find((mark) => mark.kind === "scalar" && mark.end > mark.start && touches(mark, offset));
  return mark && { mark, isOnTag: !!tagged };
}

export function roleOf(mark: Mark, { tags }: Project): Role | undefined {
  if (mark.kind !== "scalar") return undefined;
  // A list of former names is one step further from its tag.
  const argument = mark.parent?.place === "formerly" && !mark.tag ? mark.parent : mark;
  const owner = argument.tag ? argument : argument.parent;
  const tag = owner?.tag?.name;
  if (!tag) return undefined;
  if ((tag === "ref" || tag === "include") && !tags.table.has(tag)) return { kind: tag, tag };
  if (!tags.table.get(tag)?.keys) return undefined;
  if (mark.isKey) return { kind: "rule", tag };
  const isName = argument === owner || [0, "name", "formerly"].includes(argument.place ?? "");
  return isName ? { kind: "variable", tag } : undefined;
}

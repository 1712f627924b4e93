import {
  Explainer,
  keyPathTo,
  type Mark,
  type Names,
  NeroError,
  type Project,
  reasonOf,
  typeOf,
  typeText,
} from "@nero/project";
import type { Hover } from "vscode-languageserver/node";
import { keyText, secrecyText } from "../../explain/text.ts";
import { rangeOf } from "../documents.ts";
import type { EditedProject } from "../projects/edited-project.ts";
import type { Reading } from "../projects/readings.ts";
import { type Cursor, markAt, roleOf } from "./cursor.ts";
import { type KeyUse, keyUses } from "./keys.ts";
import { manualOfRule, manualOfTag } from "./manual.ts";

const MAX_KEYS = 12;
const MAX_LINE = 300;

export function hover(cursor: Cursor): Hover | undefined {
  const { mark, isOnTag } = markAt(cursor) ?? {};
  const tag = isOnTag ? mark?.tag : undefined;
  const value = tag ? describeTag(tag.name, cursor.edited.project) : mark?.isKey && describeKey(mark, cursor);
  return mark && value ? { contents: { kind: "markdown", value }, range: rangeOf(tag ?? mark) } : undefined;
}

export function describeTag(name: string, project: Project): string | undefined {
  const { entries, path, table } = project.tags;
  const plain = name.replace(/\?$/, "");
  const own = Object.entries(entries).find(([key]) => key === plain || key === `!${plain}`)?.[1];
  if (!own)
    return manualOfTag(name) ?? (table.has(name) ? `\`!${name}\` is a spelling of the Nero gem.` : undefined);
  const expects =
    "expects" in own && own.expects ? ` It reads a variable, which must be ${own.expects}.` : "";
  return `\`!${plain}\` is a tag of this project${path ? `, from \`${project.nameOf(path)}\`` : ""}.${expects}`;
}

function describeKey(key: Mark, cursor: Cursor): string | undefined {
  const { edited, path } = cursor;
  const role = roleOf(key, edited.project);
  if (role?.kind === "rule") return manualOfRule(key.text) ?? describeTag(role.tag, edited.project);

  const uses = keyUses(cursor).filter((use) => use.key.start === key.start);
  const { mode } = edited.project.settings;
  // The project's own mode comes first. A key of another section is explained as `--mode` would.
  for (const way of [...edited.readingsOf(path).map((reading) => ({ reading, mode })), ...uses.slice(0, 1)]) {
    const text = explained(key, edited, way.reading, way.mode);
    if (text) return fenced(text + elsewhere(uses));
  }
  return uses[0] && fenced(outlined(key, uses[0]));
}

/** What `nero explain` says of a key. It says nothing of a config that has an error. */
function explained(
  key: Mark,
  edited: EditedProject,
  { entry, root }: Reading,
  mode: Names,
): string | undefined {
  const project = edited.inMode(mode);
  try {
    const compiled = project.compile(entry, { target: "server", root, toleratesWarnings: true });
    const path = keyPathTo(key, compiled.tree);
    if (!path) return undefined;
    const probe = compiled.probe(edited.env.sourcesOf(project), { runsTags: true });
    const keys = new Explainer(compiled, probe).key(path.join("."));
    const more = keys.length > MAX_KEYS ? [`… and ${keys.length - MAX_KEYS} more`] : [];
    return [...keys.slice(0, MAX_KEYS).map(keyText), ...more].join("\n\n");
  } catch (error) {
    if (error instanceof NeroError) return undefined;
    throw error;
  }
}

/** `explain` speaks of one mode, and another may hide a key that is public in it. */
function elsewhere(uses: KeyUse[]): string {
  const hidden = uses.filter(({ serverOnly }) => serverOnly);
  const modes = [...new Set(hidden.map(({ mode }) => `${mode}`))].join(", ");
  const cause = hidden.length < uses.length && hidden[0]?.serverOnly;
  return cause ? `\n\nIn ${modes} it is ${secrecyText(reasonOf(cause))}.` : "";
}

/** For a key in a branch that is not taken, or in a config that has an error. */
function outlined(key: Mark, { value, serverOnly }: KeyUse): string {
  const cause = serverOnly ?? value.holdsServerOnly;
  if (value.kind === "unknown") return `${key.text} has an error`;
  return `${key.text}   ${typeText(typeOf(value))}, ${secrecyText(cause ? reasonOf(cause) : null)}`;
}

function fenced(text: string): string {
  const lines = text
    .split("\n")
    .map((line) => (line.length > MAX_LINE ? `${line.slice(0, MAX_LINE)}…` : line));
  return ["````text", ...lines, "````"].join("\n");
}

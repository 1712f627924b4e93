// An empty place has no mark, so a word is put at the cursor and the compiler is asked what it makes of that.
import { existsSync, readdirSync } from "node:fs";
import { posix } from "node:path";
import { type EnvLine, groupBy, type Mark, parseRequest, problems, YAML_NAME } from "@nero/project";
import {
  type CompletionItem,
  type CompletionList,
  CompletionItemKind as Kind,
} from "vscode-languageserver/node";
import { offsetOf } from "../documents.ts";
import { type Cursor, markAt, type Role, roleOf } from "./cursor.ts";
import { describeTag } from "./hover.ts";
import { manualOfRule } from "./manual.ts";

const PROBE = "nerocursor";

/** The part of a word that a completion replaces, on either side of the cursor. */
const WORDS = {
  tag: /[!\w/?-]/,
  rule: /\w/,
  variable: /\w/,
  ref: /[^\s.,"'[\]{}]/,
  include: /[^\s/,?"'[\]{}]/,
};

interface Offer {
  label: string;
  kind: Kind;
  text?: string;
  detail?: string;
  manual?: string;
}

export function complete(cursor: Cursor): CompletionItem[] | CompletionList {
  const { edited, path, position } = cursor;
  const source = edited.project.files.read(path);
  const offset = offsetOf(source, position);
  const [before, after] = [source.text.slice(0, offset), source.text.slice(offset)];
  // A file is typed from the top, so its sections may be yet to come.
  const isEarly = /^shared:/m.test(before) && !/^["']?(?:development|production)\b/m.test(source.text);
  const supposed = before + PROBE + after + (isEarly ? "\nproduction:" : "");
  const [kind, offers = []] = edited.supposing(path, supposed, () => offersAt(cursor)) ?? [];
  if (!kind) return [];

  const reach = (from: number, step: number): number => {
    let length = 0;
    while (WORDS[kind].test(source.text.charAt(from + length * step))) length++;
    return length;
  };
  const range = {
    start: { ...position, character: position.character - reach(offset - 1, -1) },
    end: { ...position, character: position.character + reach(offset, 1) },
  };
  const items = offers.map(
    ({ label, kind, text = label, detail, manual }): CompletionItem => ({
      label,
      kind,
      detail,
      documentation: manual ? { kind: "markdown", value: manual } : undefined,
      textEdit: { range, newText: text },
    }),
  );
  // An editor's fuzzy match would put DATABASE_URL in the place of a new DB_URL, so it has to ask at each letter.
  const typed = before.slice(offset - reach(offset - 1, -1)).toUpperCase();
  const matching = items.filter(({ label }) => label.toUpperCase().startsWith(typed));
  return kind === "variable" ? { isIncomplete: true, items: matching } : items;
}

function offersAt(cursor: Cursor): [keyof typeof WORDS, Offer[]] | undefined {
  const { mark, isOnTag } = markAt(cursor) ?? {};
  if (isOnTag) return ["tag", tags(cursor)];
  const role = mark && roleOf(mark, cursor.edited.project);
  if (!role) return undefined;
  // Alone on the line below its tag, a word is the first key of the map form.
  const isBelowTag = mark.tag && mark.source.text.slice(mark.tag.end, mark.start).includes("\n");
  const kind = role.kind === "variable" && isBelowTag ? "rule" : role.kind;
  return [kind, { rule: rules, variable: variables, ref: refKeys, include: paths }[kind](cursor, mark, role)];
}

function tags({ edited: { project } }: Cursor): Offer[] {
  return project.tagNames
    .filter((name) => !project.tags.table.get(name)?.isAlias)
    .map((name) => ({ label: `!${name}`, kind: Kind.Function, manual: describeTag(name, project) }));
}

function rules({ edited: { project }, path }: Cursor, key: Mark, { tag }: Role): Offer[] {
  const siblings = project
    .draft(path)
    .marks.filter(({ parent, isKey }) => key.isKey && isKey && parent === key.parent);
  const hasColon = new RegExp(`^\\w*${PROBE}\\w* *:`).test(key.source.text.slice(key.start));
  return (project.tags.table.get(tag)?.keys ?? [])
    .filter((name) => !siblings.some(({ text }) => text === name))
    .map((name) => ({
      label: name,
      kind: Kind.Property,
      text: hasColon ? name : `${name}: `,
      manual: manualOfRule(name),
    }));
}

function variables({ edited }: Cursor): Offer[] {
  const lines = edited.env.assignments.filter((line) => !mayBeValue(line));
  return Array.from(
    groupBy(lines, ({ name }) => name),
    ([label, own]) => ({
      label,
      kind: Kind.Variable,
      detail: [...new Set(own.map(({ file }) => file))].join(", "),
    }),
  );
}

/** The last line of a key that lacks its quotes ends in the `=` of base64, and so reads as an assignment. */
function mayBeValue({ name, written }: EnvLine): boolean {
  return written === "=" || (!written && /[a-z]/.test(name) && /[A-Z\d]/.test(name));
}

function refKeys({ edited, path }: Cursor, mark: Mark): Offer[] {
  const deadEnds = edited
    .readingsOf(path)
    .flatMap((reading) => edited.survey(reading))
    .flatMap(({ deadEnds }) => [...deadEnds]);
  const names = new Set(deadEnds.flatMap(([key, names]) => (key.includes(PROBE) ? names : [])));
  const isQuoted = /["']/.test(mark.source.text.charAt(mark.start - 1) + mark.source.text.charAt(mark.start));
  const isDotted = mark.text.includes(".");
  return [...names].flatMap((label) => {
    const isWord = problems.isPlainKey(label);
    return isWord || !isDotted
      ? { label, kind: Kind.Field, text: isWord || isQuoted ? label : JSON.stringify(label) }
      : [];
  });
}

function paths(_cursor: Cursor, { text, source }: Mark): Offer[] {
  const typed = text.slice(0, text.indexOf(PROBE));
  const folder = posix.dirname(parseRequest(typed + PROBE, source)?.path ?? "");
  if (typed.includes("?") || !existsSync(folder)) return [];
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry): Offer | [] => {
    const { name } = entry;
    if (name.startsWith(".") || name === "node_modules" || `${folder}/${name}` === source.realPath) return [];
    if (YAML_NAME.test(name)) return { label: name, kind: Kind.File };
    return entry.isFile() ? [] : { label: `${name}/`, kind: Kind.Folder };
  });
}

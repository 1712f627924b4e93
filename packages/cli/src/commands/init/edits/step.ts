import { existsSync, mkdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { replaceFiles } from "../../../workspace/replace-files.ts";

/** One thing that a file of the project needs. */
export interface Step {
  file: string;
  /** What is added, as in "add … to the file". */
  subject: string;
  /** What to add by hand. */
  lines: string;
  /** The file's text with the addition: the same text if it is there. `undefined` is a missing file. */
  edit: (text: string | undefined) => string;
}

/** An edit might damage the file, or have no effect. The message says why. */
export class UnsafeEdit extends Error {}

export function isDone({ file, edit }: Step): boolean {
  try {
    const { text } = read(file);
    return edit(text) === text;
  } catch {
    return false;
  }
}

/** Makes the edit, and says whether that took a new file. */
export function apply({ file, edit }: Step): "created" | "changed" {
  const { mark, text } = read(file);
  const edited = edit(text);
  if (text === undefined) {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, edited, { flag: "wx" });
    return "created";
  }
  // Replacing a file asks only for its folder's permission.
  if (!(statSync(file).mode & 0o200)) throw new UnsafeEdit("it is read-only");
  replaceFiles(new Map([[file, mark + edited]]));
  return "changed";
}

function read(file: string): { mark: string; text?: string } {
  if (!existsSync(file)) return { mark: "" };
  const bytes = readFileSync(file);
  const text = bytes.toString();
  if (!bytes.equals(Buffer.from(text))) throw new UnsafeEdit("it is not UTF-8");
  const mark = text.startsWith("\uFEFF") ? "\uFEFF" : "";
  return { mark, text: text.slice(mark.length) };
}

/** Sets off the lines to add from the message around them. */
export function indent(lines: string): string {
  return lines.trimEnd().replace(/^(?=.)/gm, "  ");
}

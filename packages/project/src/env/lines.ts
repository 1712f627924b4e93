// The syntax of `.env` files, as dotenv reads it. Its parser would not tell a line's place or spelling.
import { decodeText, fileError, fileIssue, type NeroIssue, problems, SourceFile } from "@nero/core";

/** One assignment, which may span several lines. */
export interface EnvLine {
  name: string;
  /** Without its quotes. `$` is not expanded yet. */
  value: string;
  /** The value as it stands in the file. */
  written: string;
  /** What follows the value, from the `#` on, with the spaces before that. */
  comment: string;
  /** What messages call the file. */
  file: string;
  /** Where it starts and ends, counted from 1. */
  line: number;
  lastLine: number;
}

const QUOTED = ["'", '"', "`"].map((quote) => `${quote}(?:\\\\${quote}|[^${quote}])*${quote}`).join("|");
const ASSIGNMENT = new RegExp(
  String.raw`^[^\S\n]*(?:export\s+)?([\w.-]+)(?:\s*=|:\s)(\s*(?:${QUOTED})|[^#\n]*?)([^\S\n]*(?:#.*)?)$`,
  "gm",
);

export function parseEnv(content: string, file: string): EnvLine[] {
  const source = new SourceFile({ path: file, name: file }, content);
  return Array.from(
    source.text.matchAll(ASSIGNMENT),
    ({ 0: whole, 1: name = "", 2: padded = "", 3: comment = "", index }) => {
      const written = padded.trim();
      const bare = written.replace(/^(['"`])(.*)\1$/s, "$2");
      const value = written.startsWith('"') ? bare.replaceAll("\\n", "\n").replaceAll("\\r", "\r") : bare;
      return {
        name,
        value,
        written,
        comment,
        file,
        line: source.position(index).line,
        lastLine: source.position(index + whole.length).line,
      };
    },
  );
}

/** The text of a file. Bytes that are not UTF-8 do no harm in a comment. */
export function decodeEnv(bytes: Uint8Array, file: string): string {
  try {
    return decodeText(bytes, file);
  } catch (error) {
    if (bytes.includes(0)) throw error;
    const text = new TextDecoder().decode(bytes);
    // A line whose name is damaged is no assignment.
    const line =
      parseEnv(text, file).find(({ value }) => value.includes("\ufffd"))?.line ??
      text.split("\n").findIndex((text) => /^[^#=]*\ufffd/.test(text)) + 1;
    if (line) throw fileError(problems.encoding("UTF-8"), file, line, 1);
    return text;
  }
}

export function envIssue(problem: problems.Problem, { name, file, line }: EnvLine): NeroIssue {
  return { ...fileIssue(problem, file, line, 1), variable: name };
}

/** `VITE_KEY="${KEY}"` makes a value public on purpose, as Laravel's files do. */
export function isCopy({ value }: EnvLine): boolean {
  return /^\$(?:\w+|\{\w+\})$/.test(value);
}

import { SourceFile } from "@nero/project";

const ENV = String.raw`(?<![\w$])(?:process\s*\??\.\s*env|import\.meta\.env)(?![\w$])`;
const ACCESS = new RegExp(
  String.raw`${ENV}\s*(?:[?!]?\.\s*([A-Za-z_$][\w$]*)(?![\w$]|\s*\()|(?:\?\.)?\[\s*["'\x60]([\w.-]+)["'\x60]\s*\])`,
  "g",
);
const DESTRUCTURING = new RegExp(String.raw`\{([^{}]*)\}\s*(?::[^=;{}]{1,80})?=\s*${ENV}(?!\s*\??[.[])`, "g");
const BINDING = /(?<=^|,)\s*([A-Za-z_$][\w$]*)/g;

export interface Access {
  name: string;
  line: number;
  column: number;
}

/** Finds the variables that source code reads. It goes by text, so it works in any dialect and in templates. */
export function findAccesses(text: string): Access[] {
  const source = new SourceFile({ path: "", name: "" }, withoutCommentLines(text));
  const code = source.text;
  const found: [offset: number, name: string][] = [];
  for (const match of code.matchAll(ACCESS)) found.push([match.index, match[1] ?? match[2] ?? ""]);
  for (const pattern of code.matchAll(DESTRUCTURING)) {
    for (const { 0: text, 1: name = "", index } of (pattern[1] ?? "").matchAll(BINDING)) {
      found.push([pattern.index + 1 + index + text.length - name.length, name]);
    }
  }

  return found.sort(([a], [b]) => a - b).map(([offset, name]) => ({ name, ...source.position(offset) }));
}

/** Empties the lines that are comments, and keeps every other where it is. */
function withoutCommentLines(code: string): string {
  return code.replace(/^[ \t\uFEFF]*(?:\/\/|\/?\*).*/gm, "");
}

/** Drops the comments of a script or a template. It goes by text, so positions are lost. */
export function withoutComments(code: string): string {
  return code.replace(/(?<=^|[\s;{])(?:\/\/.*|\/\*[\s\S]*?\*\/|<!--[\s\S]*?-->)/g, "");
}

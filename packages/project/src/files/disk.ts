// Looks at files that need not be there, or need not be well formed.
import { readFileSync, statSync } from "node:fs";
import { decodeText, tryOr } from "@nero/core";

/** A named pipe is none. */
export function isFile(path: string): boolean {
  return !!statSync(path, { throwIfNoEntry: false })?.isFile();
}

export function isFolder(path: string): boolean {
  return tryOr(false, () => statSync(path).isDirectory());
}

/** `undefined` if the file cannot be read. */
export function textAt(path: string): string | undefined {
  return tryOr(undefined, () => readFileSync(path, "utf8"));
}

/** A file's text, to search for names in. Bytes that are neither UTF-8 nor UTF-16 do not stop the search. */
export function searchableText(path: string): string {
  const bytes = readFileSync(path);
  return tryOr(undefined, () => decodeText(bytes, path)) ?? bytes.toString();
}

/** `undefined` if the text is not JSON. The parser's own message would quote it, and it may hold private values. */
export function parseJson<Data>(text = ""): Data | undefined {
  return tryOr(undefined, () => JSON.parse(text));
}

export function shellWord(text: string): string {
  return `'${text.replaceAll("'", String.raw`'\''`)}'`;
}

/** An awk string of plain ASCII, which holds the text's bytes in UTF-8. */
export function awkString(text: string): string {
  const escaped = Buffer.from(text)
    .toString("latin1")
    .replace(/["\\]/g, "\\$&")
    .replace(/[^ -~]/g, (byte) => `\\${byte.charCodeAt(0).toString(8).padStart(3, "0")}`);
  return `"${escaped}"`;
}

/** A template whose backslashes are the shell's own. Only the one before a `$` and a brace is for JavaScript. */
export function shell(parts: TemplateStringsArray, ...values: string[]): string {
  return String.raw({ raw: parts.raw.map((part) => part.replace(/\\(?=\$\{)/g, "")) }, ...values);
}

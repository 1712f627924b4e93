import { readFileSync } from "node:fs";
import { decodeText, tryOr } from "@nero/core";
import { Finder } from "../scan/finder.ts";

/** A shorter text, or one of a single line without a tag, may stand in a script by chance. */
const MIN_LENGTH = 16;
const INLINED = /data:[\w/+.-]*;base64,([\w+/=]+)/g;

/** Recognises the text of guarded files in what a build puts out, by whatever road it got there. */
export class CopyFinder {
  readonly #contents: [file: string, bytes: Buffer][];
  readonly #finder: Finder<{ file: string; text: string }>;

  constructor(files: Iterable<string>) {
    this.#contents = [...files].flatMap((file): [string, Buffer][] => {
      const bytes = tryOr(undefined, () => readFileSync(file));
      // A file such as `{}` gives nothing away, and an output may well be the same.
      return bytes && /[^\s{}[\]~-]/.test(bytes.toString("latin1")) ? [[file, bytes]] : [];
    });
    this.#finder = new Finder(
      this.#contents.flatMap(([file, bytes]) => tellingPart(bytes).map((text) => ({ file, text }))),
    );
  }

  /** The file that a content is a copy of, or holds the text of. */
  find(content: string | Uint8Array): string | undefined {
    if (!this.#contents.length) return undefined;
    const inlined =
      typeof content === "string" && content.includes(";base64,")
        ? Array.from(content.matchAll(INLINED), ([, data = ""]) => Buffer.from(data, "base64"))
        : [];
    const copy = this.#contents.find(([, bytes]) =>
      [content, ...inlined].some((other) => isSame(bytes, other)),
    );
    return copy?.[0] ?? this.#finder.find(content)[0]?.needle.file;
  }
}

function isSame(bytes: Buffer, other: string | Uint8Array): boolean {
  return other.length <= bytes.length && bytes.equals(typeof other === "string" ? Buffer.from(other) : other);
}

/** The first lines after any opening comment, which other files may have too. */
function tellingPart(bytes: Buffer): string[] {
  const start = tryOr("", () => decodeText(bytes, ""))
    .slice(0, 20_000)
    .replaceAll("\r\n", "\n");
  const text = start
    .replace(/^(?:[ \t]*(?:#.*|---)?\n)+/, "")
    .slice(0, 400)
    .trim();
  return text.length >= MIN_LENGTH && /\n|[ []![a-z]/.test(text) ? [text] : [];
}

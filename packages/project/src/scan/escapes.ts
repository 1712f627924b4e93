// Regular expressions for a text in every form that a page or a script may give it.
import { unicodeEscape } from "@nero/core";

/** JSON inside a script inside a page doubles its backslashes at each step. */
const MAX_BACKSLASHES = 8;
const BACKSLASH = String.raw`(?:\\|%5[cC]|&#92;)`;
const AFTER_BACKSLASH = String.raw`(?<=\\|%5[cC])`;
const SHORT_ESCAPES: Record<string, string> = {
  "\n": "n",
  "\r": "r",
  "\t": "t",
  "\b": "b",
  "\f": "f",
  "\v": "v",
};

/** No form of one character is longer. */
export const MAX_FORM_LENGTH = 96;

/** One way in which a text may appear. */
export interface Form {
  /** A part that stands as it is, however the rest is escaped. It may be empty. */
  anchor: string;
  /** Matches from where the anchor starts: the whole text, or as many pieces to each side as `reach` says. */
  pattern(reach?: number): string;
}

/** The text as it stands, as JavaScript, JSON, HTML and URLs escape it in any mix, and inside Base64. */
export function formsOfText(text: string): Form[] {
  const pieces: string[] = text.match(/[A-Za-z\d]+|\\+|./gsu) ?? [];
  // Nothing escapes letters and digits.
  const anchor = pieces.reduce(
    (longest, piece) => (/^[A-Za-z\d]/.test(piece) && piece.length > longest.length ? piece : longest),
    "",
  );
  const at = Math.max(pieces.indexOf(anchor), 0);
  function pattern(reach: number = pieces.length): string {
    const start = Math.max(at - reach, 0);
    const patterns = patternsOf(pieces.slice(start, at + reach + 1));
    return `(?<=${patterns.slice(0, at - start).join("")})${patterns.slice(at - start).join("")}`;
  }
  const encoded = new Set([text, JSON.stringify(text).slice(1, -1)].flatMap(base64Forms));
  return [{ anchor, pattern }, ...Array.from(encoded, (form) => ({ anchor: form, pattern: () => "" }))];
}

function patternsOf(pieces: string[]): string[] {
  return pieces.map((piece, index) => {
    if (/^[A-Za-z\d]/.test(piece)) return piece;
    if (piece.startsWith("\\"))
      return `${BACKSLASH}{${piece.length},${piece.length * MAX_BACKSLASHES}}(?:u005[cC])?`;
    // Without the backslashes in front, the engine can skip ahead to the first character.
    const escapes = index ? `${BACKSLASH}{0,${MAX_BACKSLASHES}}` : "";
    const carriageReturn = piece === "\n" && index ? `(?:${escapes}(?:${spellingsOf("\r")}))?` : "";
    return `${carriageReturn}${escapes}(?:${spellingsOf(piece)})`;
  });
}

function spellingsOf(character: string): string {
  const code = character.codePointAt(0) ?? 0;
  const units = character.split("").map((unit) => unit.charCodeAt(0));
  const bytes = [...Buffer.from(character)];
  const script = [
    units.map((unit) => `u${hex(unit, 4)}`).join(`${BACKSLASH}{1,${MAX_BACKSLASHES}}`),
    `u\\{0*${hex(code)}\\}`,
    ...(code < 256 ? [`x${hex(code, 2)}`] : []),
    ...(SHORT_ESCAPES[character] ?? []),
  ];
  const forms = [
    exactly(character),
    // Bytes are searched as Latin-1 text.
    exactly(String.fromCharCode(...bytes)),
    `${AFTER_BACKSLASH}(?:${script.join("|")})`,
    `(?:&|u0026)(?:amp;)?(?:#0{0,4}${code}|#[xX]0{0,4}${hex(code)}|[A-Za-z]\\w{1,30});`,
    bytes.map((byte) => `%(?:25)?${hex(byte, 2)}`).join(""),
    ...(character === " " ? ["\\+"] : []),
  ];
  return [...new Set(forms)].join("|");
}

function exactly(text: string): string {
  return text.replace(/./gs, unicodeEscape);
}

function hex(code: number, digits = 0): string {
  return code
    .toString(16)
    .padStart(digits, "0")
    .replace(/[a-f]/g, (digit) => `[${digit}${digit.toUpperCase()}]`);
}

/** Inline source maps and data URLs. For each place in a group of three bytes: what no neighbour has a part in. */
function base64Forms(text: string): string[] {
  return [0, 1, 2].map((shift) => {
    const bytes = Buffer.concat([Buffer.alloc(shift), Buffer.from(text)]);
    return bytes.toString("base64").slice(Math.ceil((shift * 4) / 3), Math.floor((bytes.length * 4) / 3));
  });
}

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

/** What an escape may start and end with. Bytes that are read as Latin-1 count as one. */
const ESCAPE_START = /[\\%&+\r\x80-\xff]/;
const ESCAPE_END = /[\w;}+\\\r\x80-\xff]/;

/** No form of one character is longer. */
export const MAX_FORM_LENGTH = 96;

/** One way in which a text may appear. */
export interface Form {
  /** A part that stands as it is, however the rest is escaped. It may be empty. */
  anchor: string;
  /** A quick look around an anchor that starts at this offset. If it says no, the pattern cannot match there. */
  mayStandAt(content: string, offset: number): boolean;
  /** Matches the whole text, from where the anchor starts. */
  pattern(): string;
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
  const before = pieces.slice(0, at).join("");
  const after = pieces.slice(at).join("");
  const escaped: Form = {
    anchor,
    mayStandAt: (content, offset) => mayFollow(after, content, offset) && mayPrecede(before, content, offset),
    pattern(): string {
      const patterns = patternsOf(pieces);
      return `(?<=${patterns.slice(0, at).join("")})${patterns.slice(at).join("")}`;
    },
  };
  const encoded = new Set([text, JSON.stringify(text).slice(1, -1)].flatMap(base64Forms));
  return [
    escaped,
    ...Array.from(encoded, (form) => ({ anchor: form, mayStandAt: () => true, pattern: () => "" })),
  ];
}

/** Whether the content goes on as the text does, up to the first thing that could be an escape. */
function mayFollow(text: string, content: string, offset: number): boolean {
  for (let index = 0; index < text.length; index++) {
    const character = content.charAt(offset + index);
    if (ESCAPE_START.test(character)) return true;
    if (character !== text[index]) return false;
  }
  return true;
}

/** The same, going backwards. */
function mayPrecede(text: string, content: string, offset: number): boolean {
  for (let back = 1; back <= text.length; back++) {
    const character = content.charAt(offset - back);
    if (character !== text.at(-back) || /[;}]/.test(character)) return ESCAPE_END.test(character);
  }
  return true;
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

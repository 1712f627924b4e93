import { unicodeEscape } from "@nero/project";
import type { Example, Piece } from "./read.ts";

/** The config that declares the variables of an example file. */
export function configFrom(pieces: Piece[], prefixes: string[]): string {
  const keys = keysOf(
    pieces.flatMap((piece) => (typeof piece === "string" ? [] : piece.name)),
    prefixes,
  );
  const lines = pieces.map((piece) =>
    typeof piece === "string" ? piece : `${keys.get(piece.name)}: ${tagOf(piece)} ${piece.comment}`.trimEnd(),
  );
  // YAML allows no control character, even in a comment.
  return `${lines
    .map((line) => line.replace(/[^\P{Cc}\t]|[\u2028\u2029\ufeff]/gu, " "))
    .join("\n")
    .trim()}\n`;
}

/** A key is the name in lower case. It drops the public prefix, unless that would make two the same. */
function keysOf(names: string[], prefixes: string[]): Map<string, string> {
  const short = (name: string): string => {
    const prefix = prefixes.find(
      (prefix) => name.startsWith(prefix) && /^[A-Za-z]/.test(name.slice(prefix.length)),
    );
    return name.slice(prefix?.length).toLowerCase();
  };
  const lower = (name: string): string => name.toLowerCase();
  const isAlone = (name: string, key: string, spellings: ((name: string) => string)[]): boolean =>
    names.every((other) => other === name || spellings.every((spell) => spell(other) !== key));
  return new Map(
    names.map((name) => {
      const key = isAlone(name, short(name), [short, lower])
        ? short(name)
        : isAlone(name, lower(name), [lower])
          ? lower(name)
          : name;
      return [name, /^\w/.test(key) ? key : JSON.stringify(key)];
    }),
  );
}

function tagOf({ name, value, isOptional, mayCopy }: Example): string {
  const type = typeOf(name, value);
  // A secret is text, even if its placeholder is all digits, or "false".
  const tag = type && mayCopy ? `!env/${type}` : "!env";
  if (isOptional || !mayCopy || !value.trim()) return `${tag}${isOptional ? "?" : ""} ${scalar(name)}`;
  return `${tag} [${scalar(name)}, ${type ? value.toLowerCase() : scalar(value)}]`;
}

function typeOf(name: string, value: string): string | undefined {
  if (/^(?:true|false)$/i.test(value)) return "bool";
  const number = Number(value);
  if (!/^-?\d+(?:\.\d+)?$/.test(value) || String(number) !== value) return undefined;
  if (!Number.isInteger(number)) return "float";
  if (/(?:^|_|^PG|^DB)PORT(?:_\d+|_NUMBER)?$/i.test(name) && number >= 0 && number <= 65535) return "port";
  return Number.isSafeInteger(number) ? "integer" : undefined;
}

/** Text as YAML reads it back in a flow list, and as Nero does not doubt it. */
function scalar(text: string): string {
  const isPlain =
    /^(?:[A-Za-z_/]|\.\.?\/)[\w./@+-]*(?::[\w./@+-]+)*$/.test(text) &&
    !/^(?:null|true|false|yes|no|on|off)$/i.test(text);
  return isPlain
    ? text
    : JSON.stringify(text).replace(/\$(?=[{A-Z_])|<(?=%)|[^\S ]|[\p{Cc}\p{Cf}]/gu, (found) =>
        found.split("").map(unicodeEscape).join(""),
      );
}

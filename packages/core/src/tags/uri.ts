import type { TagUse } from "../model/tag-use.ts";
import { isNullable, typeOf } from "../model/types.ts";
import type { Value } from "../model/value.ts";
import { asWritten, isCollection, literal } from "../model/values.ts";

/** Stands for a part whose text is not known, or is not meant as syntax. */
const HOLE = "\0";

export function uri(use: TagUse): Value {
  const parts = textParts(use, 'takes the parts of a URL, as in !uri ["https://", !env HOST]', 1);
  const login = loginHoles(parts);
  const checked = parts.map((part, index) =>
    login.has(index) ? use.apply({ name: "loginPart" }, [part, literal(login.get(index))], ["string"]) : part,
  );
  return urlOf(use.apply({ name: "joinUri" }, checked, ["string"]), use);
}

/**
 * The positions of the parts that fill in a user or password, going by the parts that are written out. Each comes
 * with whether it may be a host after all.
 */
function loginHoles(parts: Value[]): Map<number, boolean> {
  const texts = parts.map((part) => (part.kind === "literal" ? String(part.value) : HOLE));
  const pieces = texts.map((text, index) =>
    texts[index - 1]?.endsWith(":") && texts[index + 1]?.startsWith("@") && !text.startsWith("//")
      ? HOLE
      : text,
  );
  const [, scheme = "", login = ""] = /^([^/]*\/\/)([^/?#]*)@/.exec(pieces.join("")) ?? [];
  const holes = new Map<number, boolean>();
  let offset = 0;
  for (const [index, piece] of pieces.entries()) {
    if (piece === HOLE && offset >= scheme.length && offset < scheme.length + login.length)
      holes.set(index, /^https?:/i.test(scheme) && offset === scheme.length && !login.includes(":"));
    offset += piece.length;
  }
  return holes;
}

export function escapedPart(use: TagUse): Value {
  const usage = "takes one value, as in !uri/escape [!env PASSWORD]";
  const [part, extra] = textParts(use, usage, 1);
  if (!part || extra) use.misused(usage);
  return use.apply({ name: "escapeUri" }, [part], isNullable(part) ? ["string", "null"] : ["string"]);
}

/** The `URL` of a checked text. Other tags see the text, which has no added slash. */
export function urlOf(text: Value, use: TagUse): Value {
  const type = typeOf(text).map((part) => (part === "string" ? "URL" : part));
  return { ...use.apply({ name: "toUrl" }, [text], type), asArgument: text };
}

/** The arguments of a tag that joins text. */
export function textParts(use: TagUse, usage: string, least: number): Value[] {
  const parts = use.positional(usage);
  if (parts.length < least || parts.some(isCollection)) use.misused(usage);
  return parts.map(asWritten);
}

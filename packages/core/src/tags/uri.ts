import type { TagUse } from "../model/tag-use.ts";
import { typeOf } from "../model/types.ts";
import type { Value } from "../model/value.ts";
import { asWritten, isCollection } from "../model/values.ts";

export function uri(use: TagUse): Value {
  const parts = textParts(use, 'takes the parts of a URL, as in !uri ["https://", !env HOST]', 1);
  return urlOf(use.apply({ name: "joinUri" }, parts, ["string"]), use);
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

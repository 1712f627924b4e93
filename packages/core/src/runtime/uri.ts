import { checkLength, join, toText } from "./text.ts";

/** Joins the parts and checks that they make a URL. The result is the text as written. */
export function joinUri(...parts: unknown[]): string {
  const text = join(parts);
  // `URL` would take the first folder of the path for the host.
  if (parts.length > 1 && /^(https?|wss?|ftp):\/\/\s*[/\\]/i.test(text)) throw new Error("has no host");
  try {
    // `URL` would take the host of `localhost:3000` for a scheme.
    if (!/^(?!tel:|sms:|fax:)[\w.-]+:\d+([/?#]|$)/i.test(text)) return new URL(text) && text;
  } catch {
    // The engine's message quotes the text.
  }
  throw new Error("is not an absolute URL");
}

/** Checks a part of a URL that stands ahead of its `@`. */
export function loginPart(part: unknown): string {
  const text = toText(part);
  if (!/[/\\?#]/.test(text)) return text;
  throw new Error(
    "has a /, \\, ? or # in its user or password, which would change the host: use !uri/escape",
  );
}

export function escapeUri(part: unknown): string | null {
  if (part === null) return null;
  // Half of a surrogate pair has no UTF-8, and `URL` replaces it in the same way.
  const escaped = encodeURIComponent(toText(part).replace(/\p{Cs}/gu, "\ufffd"));
  checkLength(escaped.length);
  return escaped;
}

export function toUrl(text: string | null): URL | null {
  return text === null ? null : new URL(text);
}

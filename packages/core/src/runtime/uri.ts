import { checkLength, join, toText } from "./text.ts";

const UNESCAPED = "has a /, \\, ? or # in its user or password, which would change the host: use !uri/escape";

/** What `URL` accepts, but reads with another host than was meant. */
const MISREAD: [RegExp, problem: string][] = [
  [/^(https?|wss?|ftp):\/\/\s*[/\\]/i, "has no host"],
  // The host of `localhost:3000`, or the user of `app:pw@db:5432`, would be the scheme.
  [/^(?!tel:|sms:|fax:|sips?:)[\w.-]+:([^/@]*@[\w.-]+:)?\d+([/?#]|$)/i, "is not an absolute URL"],
  // The start of the password would be the port.
  [/^(?!https?:|wss?:)[\w+.-]+:\/\/[^/@?#:]*:\d*[/#][^@?=]*@/i, UNESCAPED],
];

/** Joins the parts and checks that they make a URL. The result is the text as written. */
export function joinUri(...parts: unknown[]): string {
  const text = join(parts);
  for (const [pattern, problem] of MISREAD) if (pattern.test(text)) throw new Error(problem);
  try {
    return new URL(text) && text;
  } catch {
    // The engine's message quotes the text.
    throw new Error("is not an absolute URL");
  }
}

/** Checks a part of a URL that stands ahead of its `@`. In `https://HOLE@1.0`, it may be a host with a path. */
export function loginPart(part: unknown, mayBeHost: boolean): string {
  const text = toText(part);
  if (!/[/\\?#]/.test(text) || (mayBeHost && /^([\w-]+(\.[\w-]+)+|localhost)(:\d+)?\//.test(text)))
    return text;
  throw new Error(UNESCAPED);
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

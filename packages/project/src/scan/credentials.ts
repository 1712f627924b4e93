// Secrets that are known by their look, whatever the variable that holds them is called.
import { isSensitiveName, reachable, tryOr } from "@nero/core";

const WEBHOOK =
  /^https:\/\/(?:hooks\.slack\.com\/|discord(?:app)?\.com\/api\/webhooks\/|[\w-]+\.webhook\.office\.com\/)\S{20}/;
/** The tokens of GitHub, GitLab, Slack, Stripe and npm say what they are. */
const TOKEN = /\b(?:gh[pousr]_|github_pat_|glpat-|xox[abpr]-|[sr]k_(?:live|test)_|whsec_|npm_)[\w-]{16,}/g;
/** The value of an `Authorization` header. */
const AUTHORIZATION = /(?<=(?:^|[=:] ?)(?:Bearer|Basic)(?: |%20))(?=[A-Za-z]*[^A-Za-z\s,])[\w.~+/=-]{8,}/g;
/** A few lines are enough to know a key by. The first is left out, since many keys have it in common. */
const PEM_LINES = 4;

/** If a text holds a credential: the text, and the credential by itself. */
export function credentialsIn(text: string): string[] {
  const parts = [passwordOfUrl, tokens, keysOfPairs, linesOfPem, membersOfJson].map((find) => find(text));
  return parts.some(Boolean) || WEBHOOK.test(text) ? [text, ...parts.flatMap((found) => found ?? [])] : [];
}

/** A stock password such as `postgres:postgres` is in many bundles by chance, so only its URL counts. */
function passwordOfUrl(text: string): string[] | undefined {
  const [, scheme = "", user, password] =
    // Go's MySQL driver has no scheme.
    /^([\w+.:-]+):\/\/([^/:@]*):([^/]+)@/.exec(text) ?? /^()(\w+):(.+)@(?:tcp|unix)\(/.exec(text) ?? [];
  if (!password) return undefined;
  const forms = withDecoded(password);
  return forms.some((form) => [user, scheme, "password"].includes(form)) ? [] : forms;
}

function tokens(text: string): string[] | undefined {
  return text.match(TOKEN) ?? text.match(AUTHORIZATION) ?? undefined;
}

/** A connection string such as `Server=db;Password=…`, or the query of a URL. */
function keysOfPairs(text: string): string[] | undefined {
  const pairs = [...text.matchAll(/(?<=^|[;&?,\s])([A-Za-z][\w-]{1,40})=([^;&\s]+)/g)];
  const isList = pairs.length > 1 || /^[\w+.:-]+:\/\/|[,;]/.test(text);
  const keys = pairs.flatMap(([, name = "", value = ""]) =>
    isSensitiveName(name) || /^(?:sig|pwd)$/i.test(name) ? withDecoded(value) : [],
  );
  return isList && keys.length ? keys.filter((key) => key !== "password") : undefined;
}

function linesOfPem(text: string): string[] | undefined {
  const [, body] = /-----BEGIN [A-Z ]*PRIVATE KEY[A-Z ]*-----(.*)/s.exec(text) ?? [];
  const lines = body?.replaceAll("\\n", "\n").match(/[A-Za-z\d+/]{32,}/g);
  return body === undefined ? undefined : (lines ?? []).slice(Number(Number(lines?.length) > 2), PEM_LINES);
}

/** A key file, or a JSON Web Key with its private part. A bare `key` is as often the name of an entry. */
function membersOfJson(text: string): string[] | undefined {
  const parts: string[] = [];
  try {
    if (/^\s*[[{]/.test(text))
      JSON.parse(text, function (this: object, key, value) {
        const isSecret =
          (isSensitiveName(key) && !/^keys?$/i.test(key)) || (/^[dk]$/.test(key) && "kty" in this);
        if (isSecret && typeof value === "string") parts.push(value);
        return value;
      });
  } catch {
    // It only looks like JSON.
  }
  return parts.length ? parts : undefined;
}

function withDecoded(text: string): string[] {
  // A text with a plain % cannot be decoded.
  return [...new Set([text, tryOr(text, () => decodeURIComponent(text))])];
}

/** Much in a JSON key file is no secret, such as "service_account". The whole is, and so are members named like one. */
export function tellingPartsOf(data: unknown): string[] {
  const parts: string[] = [];
  const whole = JSON.stringify(data, (key, value) => {
    if (isSensitiveName(key)) parts.push(...textsIn(value));
    return value;
  });
  return [whole ?? "", ...parts, ...(Array.isArray(data) || typeof data === "string" ? textsIn(data) : [])];
}

export function textsIn(data: unknown, withNumbers = false): string[] {
  const found = reachable([data], (item) => {
    if (item instanceof URL) return [item.href];
    if (!item || typeof item !== "object") return [];
    return Symbol.iterator in item ? (item as Iterable<unknown>) : Object.values(item);
  });
  return found
    .filter((item) => typeof item === "string" || (withNumbers && typeof item === "number"))
    .map(String);
}

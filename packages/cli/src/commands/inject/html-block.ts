import { ENV_SCRIPT_ID } from "@nero/project";

const ATTRIBUTES = `(?:"[^"]*"|'[^']*'|[^'">])*`;
// Comments and raw-text elements are matched whole, so that markup quoted inside them is passed over.
const TOKEN = new RegExp(
  String.raw`<!--[\s\S]*?-->|<(script|style|title|textarea|noscript|template)(?=[\s>])(${ATTRIBUTES})>[\s\S]*?</\1\s*>|<(/?[a-z][\w-]*)${ATTRIBUTES}>`,
  "gi",
);
const OUR_ID = new RegExp(String.raw`(?:^|\s)id\s*=\s*(["']?)${ENV_SCRIPT_ID}\1(?:\s|$)`);

/** Whether HTML is a page of the app, and neither a fragment for one nor a file that proves who owns the site. */
export function isPage(html: string): boolean {
  const tokens = [...html.matchAll(TOKEN)];
  const names = new Set(tokens.map(([, element, , tag]) => (element ?? tag)?.toLowerCase()));
  if (!names.has("script") && /verif(y|ication)/i.test(html)) return false;
  // A page may leave out all of these tags, and Vite then gives it only its entry script.
  const hasEntry = tokens.some(
    ([, element, attributes = ""]) =>
      element?.toLowerCase() === "script" &&
      (/\btype\s*=\s*["']?module/i.test(attributes) || OUR_ID.test(attributes)),
  );
  return (
    hasEntry ||
    /<!doctype\s+html/i.test(html) ||
    ["html", "head", "body"].some((name) => names.has(name)) ||
    (names.has("title") && !names.has("svg"))
  );
}

/** Puts the data block where its predecessor stood, else ahead of every script and of the body. */
export function withBlock(html: string, block: string): string {
  let isPlaced = false;
  const replaced = html.replace(TOKEN, (token: string, element?: string, attributes?: string) => {
    if (element?.toLowerCase() !== "script" || !OUR_ID.test(attributes ?? "")) return token;
    const replacement = isPlaced ? "" : block;
    isPlaced = true;
    return replacement;
  });
  if (isPlaced) return replaced;

  const successor = [...html.matchAll(TOKEN)].find(([, element, , tag]) =>
    /^(?:script|\/head|body)$/i.test(element ?? tag ?? ""),
  );
  const at = successor?.index ?? html.length;
  return html.slice(0, at) + block + html.slice(at);
}

import { ENV_SCRIPT_ID } from "@nero/project";

const ATTRIBUTES = `(?:"[^"]*"|'[^']*'|[^'">])*`;
// Comments and raw-text elements are matched whole, so that markup quoted inside them is passed over.
const TOKEN = new RegExp(
  String.raw`<!--[\s\S]*?-->|<(script|style|title|textarea|noscript|template)(?=[\s>])(${ATTRIBUTES})>[\s\S]*?</\1\s*>|<(/?[a-z][\w-]*)${ATTRIBUTES}>`,
  "gi",
);
const OUR_ID = new RegExp(String.raw`(?:^|\s)id\s*=\s*(["']?)${ENV_SCRIPT_ID}\1(?:\s|$)`);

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

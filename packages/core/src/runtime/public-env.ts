import { blockText, ENV_SCRIPT_ID, hostEnv, lookUp, processEnv } from "./sources.ts";
import { unicodeEscape } from "./text.ts";

/** The text of a data block. It is plain ASCII, whatever the page's encoding. */
export function envJson(variables: Record<string, string>): string {
  return JSON.stringify(variables).replace(/[^ -~]|[<>&]/g, unicodeEscape);
}

/** The data block that carries variables to a browser. */
export function envScript(json: string): string {
  return `<script type="application/json" id="${ENV_SCRIPT_ID}">${json}</script>`;
}

/** The text for every public variable that the server sees now. A page keeps its own, so that hydration agrees. */
export function currentEnvJson(isPublic: RegExp, built?: Record<string, string>): string {
  const held = blockText();
  if (held) return held;
  const variables = new Map<string, string>();
  for (const source of [built, processEnv(), hostEnv()]) {
    for (const name of Object.keys(source ?? {})) {
      const text = isPublic.test(name) ? lookUp(source, name) : undefined;
      if (text !== undefined) variables.set(name, text);
    }
  }
  return envJson(Object.fromEntries(variables));
}

import { ENV_SCRIPT_ID, hostEnv, lookUp, processEnv } from "./sources.ts";
import { unicodeEscape } from "./text.ts";

/** The data block that carries variables to a browser. It is plain ASCII, whatever the page's encoding. */
export function envScript(variables: Record<string, string>): string {
  const json = JSON.stringify(variables).replace(/[^ -~]|[<>&]/g, unicodeEscape);
  return `<script type="application/json" id="${ENV_SCRIPT_ID}">${json}</script>`;
}

/** The data block for every public variable that the server sees now. */
export function renderEnvScript(isPublic: RegExp, built?: Record<string, string>): string {
  const variables = new Map<string, string>();
  for (const source of [built, processEnv(), hostEnv()]) {
    for (const name of Object.keys(source ?? {})) {
      const text = isPublic.test(name) ? lookUp(source, name) : undefined;
      if (text !== undefined) variables.set(name, text);
    }
  }
  return envScript(Object.fromEntries(variables));
}

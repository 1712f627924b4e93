import { publicEnvScript } from "virtual:nero";
import { renderToString } from "react-dom/server";
import settings, { $masked, $public } from "../config/app.nero.yml";
import { App } from "./app.tsx";
import { type Row, rowsOf } from "./rows.ts";

export const { port } = settings;

export function render(template: string): string {
  // What a server renders reaches the browser, so the values come from `$public`. The other rows are only names.
  const shown = rowsOf($public);
  const serverRows = rowsOf($masked).map(
    ({ path }): Row => shown.find((row) => row.path === path) ?? { path },
  );
  const rows = JSON.stringify(serverRows).replaceAll("<", "\\u003c");
  const head = `${publicEnvScript()}<script type="application/json" id="server-rows">${rows}</script>`;
  return template
    .replace("<!--head-->", () => head)
    .replace("<!--app-->", () => renderToString(<App serverRows={serverRows} />));
}

import { publicEnvScript } from "virtual:nero";
import { renderToString } from "react-dom/server";
import settings from "../config/app.nero.yml";
import { App } from "./app.tsx";
import { type Row, rowsOf } from "./rows.ts";

export const { port } = settings;

// What a server renders reaches the browser like any other HTML, so it shows only keys known to be harmless.
const SHOWN = ["title", "greeting", "api", "session", "refresh", "database.pool", "log_level"];

export function render(template: string): string {
  const serverRows = rowsOf(settings).map(
    (row): Row => (SHOWN.includes(row.path) ? row : { path: row.path }),
  );
  const rows = JSON.stringify(serverRows).replaceAll("<", "\\u003c");
  const head = `${publicEnvScript()}<script type="application/json" id="server-rows">${rows}</script>`;
  return template
    .replace("<!--head-->", () => head)
    .replace("<!--app-->", () => renderToString(<App serverRows={serverRows} />));
}

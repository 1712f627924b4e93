import { type ReactNode, useEffect, useState } from "react";
import settings, { greeting, title } from "../config/app.nero.yml";
import { type Row, rowsOf } from "./rows.ts";

export function App({ serverRows }: { serverRows: Row[] }): ReactNode {
  // Filled in after hydration, because the server would render its own view here.
  const [browserRows, setBrowserRows] = useState<Row[]>();
  useEffect(() => setBrowserRows(rowsOf(settings)), []);

  return (
    <main data-hydrated={!!browserRows}>
      <p className="eyebrow">Nero playground</p>
      <h1>
        {title}: {greeting}
      </h1>
      <p className="lead">
        One <code>config/app.nero.yml</code>, imported on both sides.
      </p>
      <table>
        <thead>
          <tr>
            <th>Key</th>
            <th>
              The server renders from <code>$public</code>
            </th>
            <th>The browser sees</th>
          </tr>
        </thead>
        <tbody>
          {serverRows.map(({ path, value }) => {
            const inBrowser = browserRows?.find((row) => row.path === path);
            return (
              <tr key={path} data-key={path}>
                <th>{path}</th>
                <td>{value ?? <span className="masked">••••••••</span>}</td>
                <td>{inBrowser && (inBrowser.value ?? <span className="withheld">server only</span>)}</td>
              </tr>
            );
          })}
        </tbody>
      </table>
      <p className="hint">
        Same build, other value: <code>VITE_GREETING=Hello npm --prefix playground start</code>
      </p>
    </main>
  );
}

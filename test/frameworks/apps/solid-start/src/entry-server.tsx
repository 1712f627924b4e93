// @refresh reload
import { publicEnvJson } from "virtual:nero";
import { createHandler, StartServer } from "@solidjs/start/server";
import "../config/app.nero.yml";

export default createHandler(() => (
  <StartServer
    document={({ assets, children, scripts }) => (
      <html lang="en">
        <head>
          <script type="application/json" id="nero-env" innerHTML={publicEnvJson()} />
          {assets}
        </head>
        <body>
          <div id="app">{children}</div>
          {scripts}
        </body>
      </html>
    )}
  />
));

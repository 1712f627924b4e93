import { publicEnvJson } from "virtual:nero";
import settings from "../config/app.nero.yml";
import { About } from "./about";
import { Home } from "./home";

const database = () => `${new URL(settings.db.url).host} ${settings.db.pool}`;

export function Root({ path }: { path: string }) {
  return (
    <html lang="en">
      <head>
        <script type="application/json" id="nero-env" dangerouslySetInnerHTML={{ __html: publicEnvJson() }} />
      </head>
      <body>{path.startsWith("/about") ? <About /> : <Home database={database()} />}</body>
    </html>
  );
}

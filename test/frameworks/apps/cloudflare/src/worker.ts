import { publicEnvScript } from "virtual:nero";
import { api, db, title } from "../config/app.nero.yml";
import { about } from "./about";

const home = () => `
  <h1>${title}</h1>
  <p id="api">${api}</p>
  <p id="browser"></p>
  <p id="database">${new URL(db.url).host} ${db.pool}</p>`;

export default {
  async fetch({ url }: Request, { ASSETS }: { ASSETS: { fetch: typeof fetch } }) {
    const template = await (await ASSETS.fetch(new URL("/", url))).text();
    const html = template
      .replace("<head>", (start) => start + publicEnvScript())
      .replace("<body>", (start) => start + (url.endsWith("/about") ? about() : home()));
    return new Response(html, { headers: { "Content-Type": "text/html" } });
  },
};

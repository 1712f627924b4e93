import { renderToReadableStream } from "@vitejs/plugin-rsc/rsc/server";
import { Root } from "./root";

export default {
  async fetch(request: Request) {
    const payload = renderToReadableStream(<Root path={new URL(request.url).pathname} />);
    const { renderHtml } = await import.meta.viteRsc.loadModule<typeof import("./entry.ssr")>("ssr", "index");
    return new Response(await renderHtml(payload), { headers: { "Content-Type": "text/html" } });
  },
};

import.meta.hot?.accept();

import { readFileSync } from "node:fs";
import { createServer, type RequestListener, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import sirv from "sirv";

type Entry = typeof import("./src/entry-server.tsx");

const server = createServer();

function sendPage(response: ServerResponse, html: string): void {
  response.writeHead(200, { "Content-Type": "text/html; charset=utf-8" }).end(html);
}

async function development(): Promise<[Entry, RequestListener]> {
  const { createServer: createVite } = await import("vite");
  const vite = await createVite({ appType: "custom", server: { middlewareMode: true, hmr: { server } } });
  const load = (): Promise<Entry> => vite.ssrLoadModule("/src/entry-server.tsx") as Promise<Entry>;
  const page = async (): Promise<string> =>
    (await load()).render(await vite.transformIndexHtml("/", readFileSync("index.html", "utf8")));

  return [
    await load(),
    (request, response) =>
      vite.middlewares(request, response, () =>
        page().then(
          (html) => sendPage(response, html),
          (error: Error) => response.writeHead(500, { "Content-Type": "text/plain" }).end(error.message),
        ),
      ),
  ];
}

async function production(): Promise<[Entry, RequestListener]> {
  const entry: Entry = await import(new URL("./dist/server/entry-server.js", import.meta.url).href);
  const template = readFileSync("dist/client/index.html", "utf8");
  const assets = sirv("dist/client", { extensions: [] });
  return [
    entry,
    (request, response) => {
      response.setHeader("Content-Security-Policy", "script-src 'self'");
      assets(request, response, () => sendPage(response, entry.render(template)));
    },
  ];
}

const [{ port }, listener] = await (process.argv.includes("--dev") ? development() : production());
server.on("request", listener).listen(port, "127.0.0.1", () => {
  console.log(`Nero playground: http://127.0.0.1:${(server.address() as AddressInfo).port}/`);
});

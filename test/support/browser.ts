import { once } from "node:events";
import { existsSync, readFileSync, statSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { afterAll, inject, onTestFinished, test } from "vitest";
import { launchChromium } from "./chromium.ts";

let browser;
afterAll(async () => (await browser)?.close());

export const browserTest = test.skipIf(!inject("chromium"));

export async function newPage() {
  browser ??= launchChromium(inject("chromium"));
  const page = await (await browser).newPage();
  onTestFinished(() => page.close());
  return page;
}

/** Opens a page that records its errors, requests and loads. */
export async function openPage(url) {
  const page = await newPage();
  const seen = { errors: [], requests: [], frames: [], loads: 0 };
  page.on("pageerror", (error) => seen.errors.push(error.message));
  page.on("console", (message) => message.type() === "error" && seen.errors.push(message.text()));
  page.on("request", (request) => seen.requests.push(new URL(request.url()).pathname));
  page.on("load", () => seen.loads++);
  const connected = new Promise((resolve) => {
    page.on("websocket", (socket) =>
      socket.on("framereceived", ({ payload }) => resolve(seen.frames.push(payload))),
    );
  });
  await page.goto(url);
  return Object.assign(page, {
    seen,
    connected,
    /** Waits until the page's script has set `window.result`, or set it to the given value. */
    async result(expected) {
      await page.waitForFunction(
        (wanted) => "result" in window && (wanted === undefined || window.result === wanted),
        expected,
      );
      return page.evaluate(() => window.result);
    },
  });
}

/** Serves a folder on loopback, as a static host with a strict policy would. */
export async function serveStatic(folder, base = "/") {
  const server = createServer((request, response) => {
    const path = join(
      folder,
      decodeURI(request.url)
        .slice(base.length)
        .replace(/(^|\/)$/, "/index.html"),
    );
    if (!request.url.startsWith(base) || !existsSync(path) || !statSync(path).isFile())
      return response.writeHead(404).end();
    const type = path.endsWith(".js") ? "text/javascript" : "text/html";
    response
      .writeHead(200, { "Content-Type": type, "Content-Security-Policy": "script-src 'self'" })
      .end(readFileSync(path));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => {
    server.close();
    server.closeAllConnections();
  });
  return `http://127.0.0.1:${server.address().port}${base}`;
}

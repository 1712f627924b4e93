import { expect, onTestFailed, onTestFinished } from "vitest";
import { newPage } from "../support/browser.ts";

/** Opens a page that keeps its errors, and every byte that it receives. */
export async function visit(url, { isDev = false } = {}) {
  const page = await newPage();
  const errors = [];
  const received = [];
  const hosts = new Set();
  let isListening = false;

  page.on("pageerror", (error) => errors.push(error.message));
  page.on("console", (message) => {
    const isError = message.type() === "error" && !message.location().url.endsWith("/favicon.ico");
    if (isError || /hydrat/i.test(message.text())) errors.push(message.text());
  });
  page.on("request", (request) => {
    if (request.url().startsWith("http")) hosts.add(new URL(request.url()).hostname);
    if (!request.isNavigationRequest() || request.frame() !== page.mainFrame()) return;
    isListening = false;
    // Vite reloads a page that has tripped over its dependency optimizer. What counts is the load after that.
    errors.length = 0;
  });
  page.on("requestfinished", (request) => {
    const body = request.response().then((response) => response.text());
    // A reload discards the bodies that had yet to be read.
    received.push(body.catch(() => ""));
  });
  page.on("websocket", (socket) =>
    socket.on("framereceived", ({ payload }) => {
      received.push(`${payload}`);
      isListening ||= `${payload}`.includes('"type":"connected"');
    }),
  );
  // An event stream never finishes, and Nuxt's error page is fed by one.
  const devtools = await page.context().newCDPSession(page);
  devtools.on("Network.eventSourceMessageReceived", ({ data }) => received.push(data));
  await devtools.send("Network.enable");
  onTestFailed(() => console.log("In the browser:", errors));
  onTestFinished(() => expect([...hosts]).toEqual(["127.0.0.1"]));
  await page.goto(url, { waitUntil: "commit" });

  // Playwright's own selectors would also see into the shadow roots of dev toolbars.
  const texts = () =>
    page.evaluate(() =>
      Object.fromEntries(
        Array.from(document.querySelectorAll("h1, p[id]"), ({ id, textContent }) => [
          id || "title",
          textContent,
        ]),
      ),
    );
  return {
    errors,
    received: async () => (await Promise.all(received)).join("\n"),
    /** Waits until the page's heading and paragraphs say this, across any reloads. */
    async shows(expected) {
      // An edit is lost on a page that cannot yet hear the dev server.
      const state = async () => ({ ...(await texts()), isListening });
      await expect.poll(state).toMatchObject({ ...expected, isListening: isDev });
    },
    /** Waits for a text anywhere, also in the shadow root of an overlay. */
    says: (text) => page.getByText(text).first().waitFor({ state: "attached", timeout: 60_000 }),
    /** Reloads the page, unless a reload of its own gets there first. */
    async reloadFor(text) {
      const isFresh = (wanted) =>
        document.readyState === "complete" &&
        (document.body.textContent.includes(wanted) || location.reload());
      await expect.poll(() => page.evaluate(isFresh, text), { interval: 1000 }).toBe(true);
    },
  };
}

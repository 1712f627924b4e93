import { expect, onTestFinished } from "vitest";
import { newPage } from "../support/browser.ts";

/** Opens a page that keeps its errors, and every byte that it receives. */
export async function visit(url) {
  const page = await newPage();
  const { origin } = new URL(url);
  const errors = [];
  const received = [];
  const elsewhere = [];
  page.on("pageerror", (error) => errors.push(error.message));
  page.on("console", (message) => {
    const isNoise = message.location().url.endsWith("/favicon.ico");
    if ((message.type() === "error" && !isNoise) || /hydrat/i.test(message.text()))
      errors.push(message.text());
  });
  // A reload discards the bodies that were still on their way.
  page.on("requestfinished", (request) =>
    received.push(
      request
        .response()
        .then((response) => response.text())
        .catch(() => ""),
    ),
  );
  page.on("websocket", (socket) => socket.on("framereceived", ({ payload }) => received.push(`${payload}`)));
  await page.route(
    (target) => target.origin !== origin,
    (route) => route.abort(elsewhere.push(route.request().url()) && "blockedbyclient"),
  );
  onTestFinished(() => expect(elsewhere).toEqual([]));
  await page.goto(url);

  const texts = () =>
    page.evaluate(() =>
      Object.fromEntries(
        Array.from(document.querySelectorAll("h1, p[id]"), (element) => [
          element.id || "title",
          element.textContent,
        ]),
      ),
    );
  return {
    errors,
    received: async () => (await Promise.all(received)).join("\n"),
    reload: () => page.goto(url),
    /** Waits until the page's heading and paragraphs say this, across any reloads. */
    shows: (expected) => expect.poll(texts).toMatchObject(expected),
    /** Waits for a text anywhere, also in the shadow root of an overlay. */
    says: (text) => page.getByText(text).first().waitFor({ state: "attached" }),
  };
}

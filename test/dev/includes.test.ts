import { expect, test } from "vitest";
import { browserTest } from "../support/browser.ts";
import { startDev, until } from "../support/dev-server.ts";
import { createProject, PAGE } from "../support/project.ts";

const MAIN = `import { db } from "./app.nero.yml"; window.result = db.host;
  import.meta.hot.accept("./app.nero.yml", (module) => { if (module) window.result = module.db.host; });`;
const app = (files) =>
  createProject({
    "index.html": PAGE,
    "main.js": MAIN,
    "app.nero.yml": "db: !include parts/db.yml",
    ...files,
  });

browserTest(
  "an edit to an included file is a hot update for the sides that it changes, and for the types",
  async () => {
    const project = app({
      "parts/db.yml": "host: !include host.txt\nkey: !secret a",
      "parts/host.txt": "one",
    });
    const dev = await startDev(project);
    const page = await dev.open();
    await dev.ssr("/app.nero.yml");
    await dev.edit("parts/host.txt", "two");
    await page.result("two");

    await dev.edit("parts/db.yml", "host: !include host.txt\nkey: !secret 5");
    expect((await dev.ssr("/app.nero.yml")).db).toEqual({ host: "two", key: 5 });
    expect([dev.sent.client, page.seen.loads]).toEqual([["update"], 1]);
    await until(() => project.read("app.nero.yml.d.ts").includes("key: number"));
  },
);

test("without hot updates, as in Vitest, an edit to an included file still counts as one to the config", async () => {
  const project = app({ "parts/db.yml": "host: one" });
  const { vite } = await startDev(project, {}, { server: { hmr: false } });
  const code = async () => (await vite.environments.ssr.transformRequest("/app.nero.yml")).code;
  expect(await code()).toContain("one");
  project.write("parts/db.yml", "host: two");
  await expect.poll(code, { timeout: 30_000 }).toContain("two");
});

browserTest("an included file that is missing or broken shows the overlay, and recovers", async () => {
  const dev = await startDev(app({ "parts/other.txt": "" }));
  const page = await dev.open();
  const overlay = page.locator("vite-error-overlay");
  expect(await overlay.locator(".message").textContent()).toContain("!include fails for parts/db.yml");
  await dev.edit("parts/db.yml", "host: one");
  await page.result("one");

  await dev.edit("parts/db.yml", "key: !secret MARKER\nhost: !evn A");
  expect(await overlay.locator(".file").textContent()).toContain("parts/db.yml:2:");
  expect(page.seen.frames.join()).not.toContain("MARKER");
  await dev.edit("parts/db.yml", "host: two");
  await page.result("two");
});

test.each(["db.yml", "db.json", "db.conf"])(
  "the text of an included %s is never served, even before an import",
  async (name) => {
    const yaml = `development:\nproduction: {db: !include ${name}}`;
    const project = app({ "app.nero.yml": yaml, [name]: '{"key": "MARKER"}', "free.yml": "a: FREE" });
    const dev = await startDev(project);
    async function leaks() {
      const paths = [`/${name}`, "/db", `/@fs${project.path(name)}`, `/@id/${project.path(name)}`];
      const urls = paths.flatMap((path) =>
        ["", "?raw", "?import", "?import&raw", "?import&inline", "?import&url"].map((query) => path + query),
      );
      const bodies = await Promise.all(urls.map(async (url) => (await dev.request(url)).body));
      return urls.filter((_, index) => /MARKER|eyJrZXki/.test(bodies[index]));
    }
    expect(await leaks()).toEqual([]);
    await dev.edit("app.nero.yml", `${yaml}\nbroken: [`);
    expect(await leaks()).toEqual([]);

    expect((await dev.request("/free.yml")).body).toContain("FREE");
    await dev.edit("app.nero.yml", "a: !include free.yml");
    expect((await dev.request("/free.yml")).status).toBe(403);
  },
);

test("server.fs.allow holds for an included file, on a browser's behalf alone", async () => {
  const project = app({ "app.nero.yml": "db: !include ../outside.yml", "../outside.yml": "a: MARKER" });
  const dev = await startDev(project, {}, { server: { fs: { allow: [project.root] } } });
  expect((await dev.ssr("/app.nero.yml")).db).toEqual({ a: "MARKER" });
  expect((await dev.request("/app.nero.yml?import")).body).toMatch(/^(?!.*MARKER).*server\.fs/s);
});

test("the terminal shows a typo in another section, a missing public variable and a cut .env line, each once", async () => {
  const yaml = "development: {api: !env VITE_API}\nproduction:";
  const dev = await startDev(app({ "app.nero.yml": yaml, ".env": "PASSWORD=ab$cdef" }));
  await Promise.all([dev.request("/app.nero.yml?import"), dev.ssr("/app.nero.yml").catch(() => {})]);
  await dev.edit("app.nero.yml", `${yaml} {api: !evn A}`);
  await dev.request("/app.nero.yml?import");
  expect(dev.log().match(/\[nero\] \S+ \w+ \w+ \w*/g)).toEqual([
    "[nero] .env:1:1: PASSWORD has a",
    "[nero] app.nero.yml:1:20: VITE_API is not",
    "[nero] app.nero.yml:2:19: Unknown tag ",
  ]);
});

import { symlinkSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { startDev } from "../support/dev-server.ts";
import { createProject, printer } from "../support/project.ts";

const YAML =
  "# MARKER\ndevelopment:\n  # MARKER\n  open: visible\n  key: !secret MARKER\n  token: !env [TOKEN, MARKER]\nproduction: {open: MARKER}\nextra: {open: imported}";
const QUERIES = [
  "",
  "?raw",
  "?import",
  "?import&raw",
  "?raw??",
  "?url",
  "?inline",
  "?import&inline=1.wasm?init",
  "?.svg?.wasm?init",
  "?import&root=production",
  "?import&r%6Fot=false",
  "?root=false&import",
  "/",
  "/?import",
  "/.",
  "#",
  ".map",
];
const HEADERS = [
  {},
  { "Sec-Fetch-Dest": "document", Accept: "text/html" },
  { "Sec-Fetch-Dest": "script" },
  { "Sec-Fetch-Dest": "iframe" },
];

function site(files = {}) {
  return createProject({
    "config/app.nero.yml": YAML,
    "config/db.server.nero.yml": "a: MARKER",
    ".env": "TOKEN=MARKER",
    ...files,
  });
}

describe.each([{ strict: true }, { strict: "extended" }, { strict: false }, { deny: ["notes.txt"] }])(
  "with server.fs %j",
  (fs) => {
    test("no request gets the text or a private value, and the import works", async () => {
      const project = site({ "main.js": printer("./config/app.nero.yml"), "config/listed.yml": YAML });
      symlinkSync(project.path("config/app.nero.yml"), project.path("link.txt"));
      const resolve = { alias: { "/@c": project.path("config") } };
      const dev = await startDev(
        project,
        { include: ["**/*.nero.yml", "config/listed.yml"] },
        { server: { fs }, resolve },
      );
      await dev.ssr("/config/app.nero.yml");
      await dev.request("/main.js");
      expect((await dev.request("/config/app.nero.yml?import")).body).toContain("visible");

      const paths = [
        "config/app.nero.yml",
        "config/db.server.nero.yml",
        "config/listed.yml",
        "config/app%2Enero.yml",
        "x/../config//listed.yml",
        "link.txt",
        "config/app.nero.yml.d.ts",
        "config/app.nero.yml.d",
      ]
        .flatMap((path) => [
          `/${path}`,
          `/@fs${project.root}/${path}`,
          `/@id/${project.root}/${path}`,
          `http://127.0.0.1/${path}`,
        ])
        .concat("/@c/listed.yml", "/@id/__x00__nero/runtime");
      const leaks = [];
      for (const url of paths.flatMap((path) => QUERIES.map((query) => path + query))) {
        for (const { body } of await Promise.all(HEADERS.map((headers) => dev.request(url, headers)))) {
          const decoded = [...body.matchAll(/base64,([\w+/=]+)/g)].map(([, data]) =>
            Buffer.from(data, "base64").toString(),
          );
          if ([body, ...decoded].join().includes("MARKER")) leaks.push(url);
        }
      }
      expect(leaks).toEqual([]);
    });
  },
);

test("the same holds under a base path", async () => {
  const dev = await startDev(site(), {}, { base: "/shop/" });
  expect((await dev.request("/shop/config/app.nero.yml?import")).body).toContain("visible");
  expect((await dev.request("/shop/config/app.nero.yml")).status).toBe(403);
  expect((await dev.request("/shop/config/app.nero.yml?import&root=production")).body).toContain(
    "no browser module imports it",
  );
});

test("a root that the app imports is served", async () => {
  const dev = await startDev(site({ "main.js": printer("./config/app.nero.yml?root=extra") }));
  const [, url] = /from "(.*?)"/.exec((await dev.request("/main.js")).body);
  expect((await dev.request(url)).body).toContain("imported");
});

test("a client's ?raw import fails with a message, unless the source is exposed", async () => {
  const project = site();
  const closed = await startDev(project);
  expect((await closed.request("/config/app.nero.yml?import&raw")).body).toContain("exposeSource: true");
  const open = await startDev(project, { exposeSource: true });
  expect((await open.request("/config/app.nero.yml?import&raw")).body).toContain("# MARKER");
});

test("a file outside fs.allow is not compiled for a browser, but is for the server", async () => {
  const project = site({ "../outside.nero.yml": "a: MARKER" });
  const dev = await startDev(project, {}, { server: { fs: { allow: [project.root] } } });
  const path = `/@fs${project.path("../outside.nero.yml")}`;
  expect((await dev.ssr(path)).a).toBe("MARKER");
  const { status, body } = await dev.request(`${path}?import`);
  expect([status >= 400, body.includes("MARKER")]).toEqual([true, false]);
});

test("Vite's denials hold, and so do the user's", async () => {
  const project = site({ "notes.txt": "MARKER", "denied.nero.yml": "a: MARKER" });
  expect((await (await startDev(project)).request("/.env")).status).toBe(403);
  const dev = await startDev(project, {}, { server: { fs: { deny: ["notes.txt", "denied.*"] } } });
  expect((await dev.request("/notes.txt")).status).toBe(403);
  expect((await dev.request("/denied.nero.yml?import")).body).not.toContain("MARKER");
});

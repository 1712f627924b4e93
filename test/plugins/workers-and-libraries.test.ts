import { copyFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { browserTest, openPage, serveStatic } from "../support/browser.ts";
import { buildClient } from "../support/builds.ts";
import { startDev } from "../support/dev-server.ts";
import { createProject, PAGE } from "../support/project.ts";

describe("a worker", () => {
  const STATIC = 'import { api } from "./app.nero.yml"; postMessage(api);';
  async function built(yaml, worker = STATIC) {
    const project = createProject({
      "index.html": PAGE,
      "main.js": `const worker = new Worker(new URL("./worker.js", import.meta.url), { type: "module" });
        worker.onmessage = ({ data }) => { window.result = data; }; worker.onerror = ({ message }) => { window.result = message; };`,
      "worker.js": worker,
      "app.nero.yml": yaml,
    });
    const { log } = await buildClient(project, { strict: true }, { worker: { format: "es" } });
    const inject = (...flags) => project.nero(["inject", "dist", ...flags], { env: { VITE_API: "/new" } });
    const result = async () => (await openPage(await serveStatic(project.path("dist")))).result();
    return { log, inject, result, project };
  }

  browserTest("keeps its values of build time, as the build and inject both say", async () => {
    const { log, inject, result, project } = await built("api: !env [VITE_API, /old]");
    const note =
      /note: app.nero.yml:1:6: A worker reads VITE_API, and keeps the values of build time.*__NERO_ENV__/;
    expect(log).toMatch(note);
    expect((await project.nero(["inject", "dist"])).stderr).toBe("");
    for (const flags of [[], ["--print"], ["--script"]])
      expect(await inject(...flags)).toMatchObject({ code: 0, stderr: expect.stringMatching(note) });
    expect(await result()).toBe("/old");
  });

  browserTest.each([
    ["takes no variables", STATIC],
    ["takes them too late", `${STATIC} onmessage = ({ data }) => { globalThis.__NERO_ENV__ = data; };`],
  ])("that %s and requires one is not approved", async (_, worker) => {
    const { log, inject, result } = await built("api: !env VITE_API", worker);
    expect(await result()).toMatch(/VITE_API +is not set/);
    expect(log).toContain("so that worker throws");
    expect(log).not.toContain("nero inject");
    for (const flags of [[], ["--print"], ["--script"]])
      expect(await inject(...flags)).toMatchObject({
        code: 1,
        stdout: "",
        stderr: expect.stringContaining("so that worker throws"),
      });
  });

  test("that takes the page's variables in is treated as the page is", async () => {
    const { log, inject } = await built(
      "api: !env VITE_API",
      'onmessage = async ({ data }) => { globalThis.__NERO_ENV__ = data; postMessage((await import("./app.nero.yml")).api); };',
    );
    expect(log).toContain('Supply it at deploy time, with "nero inject"');
    expect(await inject()).toMatchObject({ code: 0, stderr: "" });
  });
});

describe("a library", () => {
  const library = () =>
    createProject({
      "package.json": { name: "widgets", type: "module", exports: "./dist/index.js" },
      ".env": "VITE_API=/of-the-author",
      "src/index.js": 'export { api } from "./widgets.nero.yml";',
      "src/widgets.nero.yml": "api: !env [VITE_API, /api]",
    });
  const lib = { entry: "src/index.js", formats: ["es", "cjs"], fileName: "index" };

  test.each([false, true])("is told once that it carries its author's values (SSR: %s)", async (ssr) => {
    const { log, output } = await buildClient(library(), { strict: true }, { build: { lib, ssr } });
    expect(output).toContain("/of-the-author");
    expect(
      log.match(/note: src\/widgets.nero.yml:1:6: This library carries your own values of VITE_API/g),
    ).toHaveLength(1);
    expect((await buildClient(library(), { inlineEnv: false }, { build: { lib, ssr } })).log).not.toContain(
      "note:",
    );
  });

  browserTest("that ships its YAML gets the values of the app that uses it", async () => {
    const widgets = library();
    const { log, output } = await buildClient(
      widgets,
      {},
      { build: { lib, rollupOptions: { external: [/\.nero\.yml$/] } } },
    );
    copyFileSync(widgets.path("src/widgets.nero.yml"), widgets.path("dist/widgets.nero.yml"));
    expect(log + output).not.toMatch(/note:|of-the-author/);

    const app = createProject({
      "index.html": PAGE,
      "main.js": 'import { api } from "widgets"; window.result = api;',
      ".env": "VITE_API=/of-the-app",
    });
    app.link("widgets", widgets.root);
    await buildClient(app);
    await app.nero(["inject", "dist"], { env: { VITE_API: "/deployed" } });
    expect(await (await openPage(await serveStatic(app.path("dist")))).result()).toBe("/deployed");
  });

  browserTest.each(["./widgets.nero.yml", "#config"])(
    "that is linked and pre-bundled gets %s from the dev server",
    async (specifier) => {
      const app = createProject({
        "index.html": PAGE,
        "main.js": 'import { api } from "widgets"; window.result = api;',
        ".env": "VITE_API=/of-the-app",
        "packages/widgets/package.json": {
          name: "widgets",
          type: "module",
          exports: "./index.js",
          imports: { "#config": "./widgets.nero.yml" },
        },
        "packages/widgets/index.js": `import config, { api as named } from "${specifier}"; export const api = named === config.api && named;`,
        "packages/widgets/widgets.nero.yml": "api: !env VITE_API\nkey: !secret MARKER",
      });
      app.link("widgets", app.path("packages/widgets"));
      const dev = await startDev(app, {}, { optimizeDeps: { include: ["widgets"] } });
      const page = await dev.open();
      expect(await page.result()).toBe("/of-the-app");
      expect(page.seen.requests).toContain("/node_modules/.vite/deps/widgets.js");
      expect(dev.log() + app.readAll("node_modules/.vite")).not.toContain("MARKER");
    },
  );
});

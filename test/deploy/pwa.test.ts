import { expect } from "vitest";
import { browserTest, openPage, serveStatic } from "../support/browser.ts";
import { installedProject } from "../support/installed.ts";
import { blocksOf } from "../support/manual.ts";
import { PAGE } from "../support/project.ts";
import { shellOf, writeScript } from "./shells.ts";

const config = (pwa) => `import nero from "nero/vite"; import { VitePWA } from "vite-plugin-pwa";
  export default { plugins: [nero(), ${pwa.trim().replace(/;$/, "")}] };`;

const APP = {
  "index.html": PAGE,
  "main.js": 'import { api } from "./app.nero.yml"; window.result = api;',
  "app.nero.yml": "api: !env [VITE_API, /built]\nkey: !secret MARKER",
  "public/sw.js": `import { precacheAndRoute } from "workbox-precaching"; import { api } from "../app.nero.yml";
    precacheAndRoute(self.__WB_MANIFEST); self.skipWaiting(); self.addEventListener("activate", () => self.clients.claim()); console.log(api);`,
};

/** A visitor whose browser has stored the site comes back after each injection. */
async function expectFreshValues(project) {
  await writeScript(project);
  const sh = shellOf(project, "busybox");
  const page = await openPage(await serveStatic(project.path("dist")));
  await page.waitForFunction(() => navigator.serviceWorker.controller?.state === "activated");
  const injections = {
    "/by-node": (env) => project.run("node_modules/.bin/nero", ["inject", "dist"], { env }),
    "/by-script": (env) => sh(["40-nero.sh", "dist"], env),
  };
  for (const [api, inject] of Object.entries(injections)) {
    await page.evaluate(() =>
      navigator.serviceWorker.addEventListener("controllerchange", () =>
        Object.assign(window, { isReplaced: true }),
      ),
    );
    expect(await inject({ VITE_API: api })).toMatchObject({
      code: 0,
      stderr: expect.not.stringContaining("precaches"),
    });
    // A check that the browser began by itself, before the injection, may answer for the first of these.
    await page.evaluate(async () => {
      while (!window.isReplaced) await (await navigator.serviceWorker.ready).update();
    });
    expect((await page.reload()).fromServiceWorker()).toBe(true);
    expect(await page.result()).toBe(api);
  }
  await page.close();
  project.remove("../busybox-bin");
}

browserTest("with vite-plugin-pwa, returning visitors get new values under both strategies", async () => {
  const project = await installedProject(APP, ["vite@8", "vite-plugin-pwa@2.0.0"]);
  const build = (pwa) => {
    project.write("vite.config.js", config(pwa));
    return project.run("node_modules/.bin/vite", ["build"]);
  };
  expect(await build('VitePWA({ registerType: "autoUpdate" })')).toMatchObject({ code: 0 });
  await expectFreshValues(project);

  const { code, output } = await build('VitePWA({ strategies: "injectManifest" })');
  expect(code).toBe(1);
  expect(output).toMatch(/The service worker imports app.nero.yml.*buildPlugins: \{ vite: \[nero\(\)\]/);
  expect(output).not.toContain("MARKER");

  const mended = await build(
    blocksOf("docs/deployment.md").find(({ code }) => code.startsWith("VitePWA")).code,
  );
  expect(mended).toMatchObject({ code: 0, output: expect.stringContaining("A worker reads VITE_API") });
  await expectFreshValues(project);
});

import { cpSync, readFileSync } from "node:fs";
import { expect, test, vi } from "vitest";
import { browserTest, openPage, serveStatic } from "../support/browser.ts";
import { buildClient } from "../support/builds.ts";
import { createProject, PAGE, printer, REPOSITORY } from "../support/project.ts";

const YAML = "text: !env VITE_TEXT\ncount: !env/integer [VITE_COUNT, 1]\ntoken: !env [TOKEN, MARKER]";
const MAIN = 'import config from "./app.nero.yml"; window.result = [config.text, config.count];';
const NASTY = `"'\\ \\u0041 $& $' <!-- <script> </script> \n\u2028 größe 😀`;

/** A build on a machine that has nothing else of the project. */
async function deployed(files = {}, config = {}) {
  const project = createProject({ "index.html": PAGE, "main.js": MAIN, "app.nero.yml": YAML, ...files });
  const { log } = await buildClient(project, {}, typeof config === "function" ? config(project) : config);
  const site = createProject();
  cpSync(project.path("dist"), site.path("dist"), { recursive: true });
  const inject = (env, ...args) => site.nero(["inject", "dist", ...args], { env });
  return Object.assign(site, { log, inject });
}

browserTest(
  "one build shows each injection's values, under a strict policy and with no extra request",
  async () => {
    const site = await deployed({ "about/index.html": PAGE }, ({ path }) => ({
      base: "/shop/",
      build: { rollupOptions: { input: [path("index.html"), path("about/index.html")] } },
    }));
    expect(site.log).toContain("VITE_TEXT is not set at build time");
    const url = await serveStatic(site.path("dist"), "/shop/");

    for (const [env, result] of [
      [{ VITE_TEXT: NASTY, VITE_COUNT: "2" }, [NASTY, 2]],
      [{ VITE_TEXT: "second" }, ["second", 1]],
    ]) {
      expect((await site.inject({ ...env, TOKEN: "MARKER", VITE_UNUSED: "MARKER" })).code).toBe(0);
      for (const address of [url, `${url}about/`]) {
        const page = await openPage(address);
        expect(await page.result()).toEqual(result);
        expect(page.seen.errors).toEqual([]);
        expect(page.seen.requests.slice(1).filter((path) => !path.endsWith(".js"))).toEqual([]);
      }
    }
    expect(site.read("dist/index.html").match(/id="nero-env"/g)).toHaveLength(1);
    expect(site.readAll("dist")).not.toContain("MARKER");
  },
);

browserTest("a page hands its values to a worker", async () => {
  const site = await deployed(
    {
      "main.js": `const worker = new Worker(new URL("./worker.js", import.meta.url), { type: "module" });
      worker.postMessage(JSON.parse(document.getElementById("nero-env")?.textContent ?? "{}"));
      worker.onmessage = ({ data }) => { window.result = data; };`,
      "worker.js": `onmessage = async ({ data }) => {
      globalThis.__NERO_ENV__ = data;
      postMessage((await import("./app.nero.yml")).text);
    };`,
    },
    { worker: { format: "es" } },
  );
  await site.inject({ VITE_TEXT: "for the worker" });
  expect(await (await openPage(await serveStatic(site.path("dist")))).result()).toBe("for the worker");
});

test("bad variables are all reported, and nothing is written", async () => {
  const site = await deployed();
  const before = site.readAll("dist");
  const { code, stderr } = await site.inject({ VITE_COUNT: "many" });
  expect(code).toBe(1);
  expect(stderr).toMatch(/VITE_TEXT +is not set +text +app.nero.yml:1\n +VITE_COUNT +is not an integer/);
  site.write("dist/wide.html", Buffer.from("\uFEFF<html>", "utf16le"));
  expect((await site.inject({ VITE_TEXT: "a" })).code).toBe(2);
  site.remove("dist/wide.html");
  expect(site.readAll("dist")).toBe(before);
});

test("a value from build time, or a variable that tree-shaking removed, is not asked for", async () => {
  vi.stubEnv("VITE_TEXT", "built");
  const site = await deployed({
    "app.nero.yml": `${YAML}\nunused: !env VITE_UNUSED`,
    "main.js": 'import { text } from "./app.nero.yml"; window.result = text;',
  });
  expect(site.log).not.toContain("is not set");
  expect(await site.inject({})).toMatchObject({ code: 0, stdout: "Wrote 0 variables into 1 page.\n" });
});

test("the block goes before the first script, and every other byte stays", async () => {
  const site = await deployed();
  const head = '<!-- <script id="nero-env"></script> --><title>gr\xf6\xdfe <script></title>\r\n';
  site.write("dist/index.html", Buffer.from(`${head}<script src=a></script>`, "latin1"));
  site.write("staging.env", "VITE_TEXT=from-file");
  await site.inject({ VITE_TEXT: "ignored" }, "--env-file", "staging.env");
  expect(readFileSync(site.path("dist/index.html"), "latin1")).toBe(
    `${head}<script type="application/json" id="nero-env">{"VITE_TEXT":"from-file"}</script><script src=a></script>`,
  );
});

test.each([
  [undefined, "has no nero-manifest.json"],
  ["{", "Build again"],
  ['{"version": 1, "variables": [null]}', "Build again"],
  ['{"version": 1, "variables": [{}]}', "Build again"],
  ['{"version": 2}', "newer Nero"],
])("a folder with the manifest %s is refused", async (manifest, message) => {
  const site = createProject({
    "dist/index.html": PAGE,
    ...(manifest && { "dist/nero-manifest.json": manifest }),
  });
  expect(await site.nero(["inject", "dist"])).toMatchObject({
    code: 2,
    stderr: expect.stringContaining(message),
  });
});

// The fixture stands for builds that users have stored. It is never rewritten.
test("a manifest of version 1 is read", async () => {
  const site = createProject({
    "dist/index.html": "<head></head>",
    "dist/nero-manifest.json": readFileSync(`${REPOSITORY}/test/fixtures/manifest-v1.json`),
  });
  const inject = (env) => site.nero(["inject", "dist"], { env });
  expect((await inject({ VITE_LEVEL: "x" })).stderr).toMatch(
    /2 variables.*\n +VITE_LEVEL +is not one of low, high.*\n +VITE_SPARE +is not set, nor is VITE_SPARE_EU/,
  );
  expect((await inject({ VITE_LEVEL_EU: "low", VITE_URL: "https://a" })).code).toBe(0);
  expect(site.read("dist/index.html")).toContain('{"VITE_LEVEL_EU":"low","VITE_URL":"https://a"}');
});

test("an invalid value that the build carries has to be replaced by the deployment", async () => {
  const project = createProject({
    "index.html": PAGE,
    "main.js": printer(),
    "app.nero.yml": "n: !env/integer [VITE_N, 3]",
    ".env": "VITE_N=abc",
  });
  expect((await buildClient(project)).log).toContain("VITE_N is not an integer at build time");
  project.write("inject.sh", (await project.nero(["inject", "--script", "dist"])).stdout);
  const inject = (env) =>
    Promise.all([
      project.nero(["inject", "dist"], { env }),
      project.run("sh", ["inject.sh", "dist"], { env }),
    ]);
  const refusal = {
    code: 1,
    stderr: expect.stringContaining("The value that the build carries is not an integer"),
  };
  expect(await inject({})).toMatchObject([refusal, refusal]);
  expect(await project.nero(["inject", "dist"], { env: { VITE_N: "5" } })).toMatchObject({ code: 0 });

  project.write("app.nero.yml", "n: !env VITE_N\nm: !env VITE_M");
  await buildClient(project);
  expect(await project.run("sh", ["inject.sh", "dist"], { env: { VITE_N: "5", VITE_M: "m" } })).toMatchObject(
    {
      code: 2,
      stderr: expect.stringContaining("is not the build that this script was written for"),
    },
  );
});

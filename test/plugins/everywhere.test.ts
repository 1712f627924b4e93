import yaml from "@rollup/plugin-yaml";
import nero from "nero/vite";
import { build } from "vite";
import { describe, expect, test } from "vitest";
import { browserTest, openPage, serveStatic } from "../support/browser.ts";
import { buildClient, buildServer, buildWithRollup } from "../support/builds.ts";
import { startDev } from "../support/dev-server.ts";
import { blocksOf } from "../support/manual.ts";
import { createProject, PAGE, printer, REPOSITORY } from "../support/project.ts";

const config = (name) => `name: !env [VITE_NAME, ${name}]\ntoken: !secret MARKER`;
const library = (name) => ({
  "package.json": { name, version: "1.0.0", type: "module", main: "index.js" },
  "index.js": 'export { name } from "./own.nero.yml";',
  "own.nero.yml": config(name),
});
const under = (folder, files) =>
  Object.fromEntries(Object.entries(files).map(([file, content]) => [`${folder}/${file}`, content]));

function importingApp() {
  const project = createProject(
    {
      "index.html": PAGE,
      ...Object.fromEntries(
        ["eager", "lazy", "dynamic", "alias", "worker"].map((name) => [
          `con fig/${name}/ü.nero.yml`,
          config(name),
        ]),
      ),
      ...under("node_modules/dependency", library("dependency")),
      ...under("../linked", library("linked")),
      "names.js": `import { name as alias } from "@config/alias/ü.nero.yml";
        import { name as dependency } from "dependency";
        import { name as direct } from "dependency/own.nero.yml";
        import { name as linked } from "linked";
        const [eager] = Object.values(import.meta.glob("./con fig/eager/*.nero.yml", { eager: true, import: "name" }));
        const [lazy] = Object.values(import.meta.glob("./con fig/lazy/*.nero.yml"));
        export const names = async () =>
          [eager, (await lazy()).name, (await import("./con fig/dynamic/ü.nero.yml")).default.name, alias, dependency, direct, linked].join();`,
      "worker.js": 'import config from "./con fig/worker/ü.nero.yml"; postMessage(config.name);',
      "main.js": `import { names } from "./names.js";
        new Worker(new URL("./worker.js", import.meta.url), { type: "module" }).onmessage = async ({ data }) => {
          window.result = (await names()) + "," + data;
        };`,
      "server.js":
        'import { names } from "./names.js"; export default names; names().then((text) => console.log(JSON.stringify(text)));',
    },
    { name: "mein Prøjekt (1)" },
  );
  project.link("linked", project.path("../linked"));
  return {
    project,
    settings: {
      resolve: { alias: { "@config": project.path("con fig") } },
      ssr: { noExternal: ["dependency"] },
    },
  };
}
const NAMES = "eager,lazy,dynamic,alias,dependency,dependency,linked";

describe("globs, dynamic imports, aliases, dependencies and workers, under a path with spaces and accents", () => {
  browserTest("in dev, from a cold start without a reload", async () => {
    const { project, settings } = importingApp();
    const dev = await startDev(project, {}, settings);
    const page = await openPage(dev.url());
    expect(await page.result()).toBe(`${NAMES},worker`);
    expect(page.seen).toMatchObject({
      errors: [],
      loads: 1,
      requests: expect.arrayContaining(["/node_modules/.vite/deps/dependency.js"]),
    });
    expect(dev.sent.client).toEqual([]);
    expect(await (await dev.ssr("/names.js")).names()).toBe(NAMES);
    expect(project.has("node_modules/dependency/own.nero.yml.d.ts")).toBe(false);
  });

  browserTest("in a build", async () => {
    const { project, settings } = importingApp();
    expect((await buildClient(project, {}, settings)).output).not.toContain("MARKER");
    expect(await (await openPage(await serveStatic(project.path("dist")))).result()).toBe(`${NAMES},worker`);
    expect(project.read("dist/nero-manifest.json")).toContain("con fig/worker/ü.nero.yml");
    await buildServer(project, {}, { ...settings, build: { ssr: "server.js" } });
    expect(await project.json("server/server.js")).toBe(NAMES);
  });
});

test("library mode builds a client module, also as CommonJS", async () => {
  const project = createProject({ "app.nero.yml": `${config("lib")}\n__proto__: 1`, "main.js": printer() });
  const lib = { entry: "main.js", formats: ["es", "cjs"], fileName: "lib" };
  expect((await buildClient(project, {}, { build: { lib } })).output).not.toContain("MARKER");
  for (const file of ["dist/lib.js", "dist/lib.cjs"])
    expect((await project.node(file)).stdout).toBe('{"name":"lib","__proto__":1}\n');
});

test("a webworker server build reads process.env where there is one, and __NERO_ENV__ where there is none", async () => {
  const project = createProject({
    "app.nero.yml": "a: !env/export A\nb: !env/json B",
    "main.js": printer(),
    "edge.js": `import { readFileSync } from "node:fs"; import vm from "node:vm";
      vm.runInNewContext(readFileSync("server/main.js", "utf8").replace(/^export.*/m, ""), { console, __NERO_ENV__: { A: "edge", B: { c: 1 } } });`,
  });
  await buildServer(project, {}, { ssr: { target: "webworker" }, build: { minify: true } });
  expect(await project.json("server/main.js", { A: "node", B: "1" })).toEqual({ a: "node", b: 1 });
  expect(await project.json("edge.js")).toEqual({ a: "edge", b: { c: 1 } });
});

test("a Windows-style id is a config like any other", async () => {
  const id = "C:\\app\\config\\db.server.nero.yml";
  const windows = {
    name: "windows",
    resolveId: (source) => (source === "config" ? id : null),
    load: (file) => (file === id ? "a: 1" : null),
  };
  const project = createProject({ "main.js": printer("config") });
  await buildWithRollup(project, {}, { before: [windows] });
  expect(await project.json("out/main.js")).toEqual({ a: 1 });
  await expect(buildWithRollup(project, { target: "client" }, { before: [windows] })).rejects.toThrow(
    "C:/app/config/db.server.nero.yml",
  );
});

describe.each(["before", "after"])("with @rollup/plugin-yaml %s Nero, and no exclude", (place) => {
  const files = {
    "app.nero.yml": "a: !env [A, ours]",
    "other.yml": "b: theirs",
    "main.js":
      'import { a } from "./app.nero.yml"; import { b } from "./other.yml"; export const both = [a, b]; console.log(JSON.stringify(both));',
  };

  test("Rollup builds both kinds", async () => {
    const project = createProject(files);
    await buildWithRollup(project, {}, { [place]: [yaml()] });
    expect(await project.json("out/main.js")).toEqual(["ours", "theirs"]);
  });

  test("Vite builds both kinds", async () => {
    const project = createProject(files);
    const plugins = place === "before" ? [yaml(), nero()] : [nero(), yaml()];
    await build({ root: project.root, logLevel: "silent", plugins, build: { ssr: "main.js" } });
    expect(await project.json("dist/main.js")).toEqual(["ours", "theirs"]);
  });
});

test("exclude leaves a file to another plugin", async () => {
  const project = createProject({ "app.nero.yml": "development: {a: 1}", "main.js": printer() });
  await buildWithRollup(project, { exclude: "app.*" }, { after: [yaml()] });
  expect(await project.json("out/main.js")).toEqual({ development: { a: 1 } });
});

test.each(["node", "jsdom"])(
  "Vitest with %s is a server, and stubbed variables take effect",
  async (environment) => {
    const project = createProject(
      {
        "vite.config.js": `import nero from "nero/vite"; export default { plugins: [nero()], test: { environment: "${environment}" } };`,
        ".env": "TOKEN=from-file",
        "app.nero.yml": "test: {token: !env TOKEN, key: !secret k}\nproduction:",
        "app.test.js": `import { expect, test, vi } from "vitest";
        import { key, token } from "./app.nero.yml";
        test("config", async () => {
          expect([key, token, process.env.TOKEN]).toEqual(["k", "from-file", undefined]);
          vi.stubEnv("TOKEN", "stubbed");
          vi.resetModules();
          expect((await import("./app.nero.yml")).token).toBe("stubbed");
        });`,
      },
      { packages: ["nero", "vitest", "jsdom"] },
    );
    const output = await project.must(
      process.execPath,
      [`${REPOSITORY}/node_modules/vitest/vitest.mjs`, "run"],
      { env: { NO_COLOR: "1" } },
    );
    expect(output).toMatch(/Tests +1 passed/);
  },
);

test("with the manual's Vitest set-up, a test can unset a variable that .env has", async () => {
  const project = createProject(
    {
      "vite.config.ts": blocksOf("docs/options.md").find(({ code }) => code.includes("loadEnv")).code,
      ".env": "TOKEN=file\nVITE_URL=file",
      "app.nero.yml": "token: !env? TOKEN\nurl: !env? VITE_URL",
      "app.test.js": `import { expect, test, vi } from "vitest";
        import config from "./app.nero.yml";
        test("config", async () => {
          expect(config).toEqual({ token: "file", url: "file" });
          for (const name of ["TOKEN", "VITE_URL"]) vi.stubEnv(name, undefined);
          vi.resetModules();
          expect((await import("./app.nero.yml")).default).toEqual({ token: null, url: null });
        });`,
    },
    { packages: ["nero", "vitest", "vite"] },
  );
  const vitest = `${REPOSITORY}/node_modules/vitest/vitest.mjs`;
  expect(await project.must(process.execPath, [vitest, "run"], { env: { NO_COLOR: "1" } })).toMatch(
    /Tests +1 passed/,
  );
});

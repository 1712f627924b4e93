// What the apps of test/frameworks rely on, shown without a framework.
import nero from "nero/vite";
import { build } from "vite";
import { expect, test } from "vitest";
import { browserTest, openPage, serveStatic } from "../support/browser.ts";
import { buildClient, buildServer, viteConfig } from "../support/builds.ts";
import { startDev } from "../support/dev-server.ts";
import { createProject, PAGE, printer } from "../support/project.ts";

test.each(["before", "after"])(
  "nero() may stand %s a plugin that leaves only the imports of modules",
  async (place) => {
    const project = createProject({ "app.nero.yml": "a: !env A", "main.js": printer() });
    const seen = [];
    const strip = {
      name: "strip",
      enforce: "post",
      transform(code, id) {
        if (id.includes("rolldown/runtime")) return null;
        seen.push(id);
        return Array.from(code.matchAll(/from (".*?")/g), ([, source]) => `import ${source};`).join("");
      },
    };
    const plugins = place === "before" ? [nero(), strip] : [strip, nero()];
    await build({ ...viteConfig(project, {}, { build: { ssr: "main.js", write: false } }), plugins });
    expect(seen).toContain(project.path("app.nero.yml"));
  },
);

browserTest(
  "publicEnvJson() gives the block's text on the server, and the page's own in a browser",
  async () => {
    const project = createProject({
      "index.html": PAGE,
      "main.js": `import { publicEnvJson, publicEnvScript } from "virtual:nero";
      globalThis.result = [publicEnvJson(), publicEnvScript()]; console.log(JSON.stringify(result));`,
    });
    await buildServer(project);
    const onServer = await project.json("server/main.js", { VITE_A: "</script>é", SECRET: "s" });
    const json = String.raw`{"VITE_A":"\u003c/script\u003e\u00e9"}`;
    expect(onServer).toEqual([json, `<script type="application/json" id="nero-env">${json}</script>`]);

    await buildClient(project);
    project.write("dist/index.html", onServer[1] + project.read("dist/index.html"));
    expect(await (await openPage(await serveStatic(project.path("dist")))).result()).toEqual(onServer);
  },
);

test("a server-only edit is also reported for the server-only importers of a config that the client has", async () => {
  const project = createProject({
    "app.nero.yml": "title: Shop\npool: !env [POOL, 5]",
    "shared.js": 'export { default } from "./app.nero.yml";',
    "page.js": 'export { default } from "./shared.js";',
  });
  const reported = [];
  const framework = {
    name: "framework",
    hotUpdate: {
      order: "post",
      handler: ({ modules }) =>
        void reported.push(...modules.map(({ environment, url }) => `${environment} ${url}`)),
    },
  };
  const dev = await startDev(project, {}, { plugins: [framework] });
  await Promise.all([dev.ssr("/page.js"), dev.request("/shared.js"), dev.request("/app.nero.yml?import")]);
  await dev.edit("app.nero.yml", "title: Shop\npool: !env [POOL, 6]");
  expect(reported).toEqual(["ssr /app.nero.yml", "ssr /page.js"]);
  expect(dev.sent).toEqual({ client: [], ssr: ["full-reload"] });
});

test.each([
  ["astro", "src/pages/app.nero.yml", false],
  ["astro", "src/pages/_config/app.nero.yml", true],
  ["@solidjs/start", "src/routes/app.nero.yml", false],
  ["react", "src/pages/app.nero.yml", true],
])("with %s, %s is declared: %s", async (framework, file, isDeclared) => {
  const project = createProject({ [file]: "a: 1", "main.js": printer(`./${file}`) });
  await project.nero(["types"]);
  expect(project.has(`${file}.d.ts`)).toBe(true);

  project.write("package.json", { type: "module", dependencies: { [framework]: "*" } });
  const { log } = await buildServer(project);
  expect(project.has(`${file}.d.ts`)).toBe(isDeclared);
  expect(log.includes("would take that for a route")).toBe(!isDeclared);
  expect((await project.nero(["types", "--check"])).code).toBe(0);
});

test("a missing variable that code uses during a build is printed once, even if the error is swallowed", async () => {
  const project = createProject(
    {
      "app.nero.yml": 'url: !env URL\nunused: !str/format ["%s/", !env OTHER]',
      "main.js": 'import config from "./app.nero.yml"; export const render = () => config.url;',
      "build.js": `import nero from "nero/vite"; import { build } from "vite";
      await build({ logLevel: "silent", plugins: [nero()], build: { ssr: "main.js" } });
      const { render } = await import("./dist/main.js");
      for (const page of [1, 2]) try { render(page); } catch {}`,
    },
    { packages: ["nero", "vite"] },
  );
  const { code, stderr } = await project.node("build.js");
  expect([code, stderr.match(/\w+(?= +is not set)/g)]).toEqual([0, ["URL"]]);
});

test("a fresh Nuxt project gets the declaration that its generated tsconfig will look for", async () => {
  const references = [{ path: "./.nuxt/tsconfig.app.json" }];
  const project = createProject({
    "tsconfig.json": { files: [], references },
    "config/app.nero.yml": "a: 1",
  });
  expect((await project.nero(["types"])).stdout).toBe("Wrote config/app.nero.d.yml.ts\n");
});

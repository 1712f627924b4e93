import nero from "nero/vite";
import { build, createServer } from "vite";
import { expect, test } from "vitest";
import { startDev } from "../support/dev-server.ts";
import { createProject, printer } from "../support/project.ts";

const YAML = "shared: {token: !env? TOKEN}\ndevelopment: {stage: dev}\nproduction: {stage: live}";
const FILES = { "app.nero.yml": YAML, "main.js": printer(), ".env": "TOKEN=MARKER" };
const inline = ({ root }, plugins) => ({ root, plugins, configFile: false, logLevel: "silent" });

test("one instance serves two builds in different modes at once", async () => {
  const [project, plugins] = [createProject(FILES), [nero()]];
  await Promise.all(
    ["production", "development"].map((mode) =>
      build({ ...inline(project, plugins), mode, build: { ssr: "main.js", outDir: mode } }),
    ),
  );
  expect(await project.json("production/main.js")).toEqual({ stage: "live", token: null });
  expect(await project.json("development/main.js")).toEqual({ stage: "dev", token: null });
});

test("a dev server that a plugin starts during a build gives that build nothing of its own", async () => {
  const [project, ours] = [createProject(FILES), nero()];
  let helper;
  const starter = {
    name: "starter",
    async buildStart() {
      helper = await createServer({
        ...inline(project, [ours]),
        server: { middlewareMode: true, ws: false },
      });
      expect((await helper.ssrLoadModule("/app.nero.yml")).token).toBe("MARKER");
    },
    closeBundle: () => helper.close(),
  };
  await build({ ...inline(project, [ours, starter]), mode: "production", build: { ssr: "main.js" } });
  expect(project.readAll("dist")).not.toContain("MARKER");
  expect(await project.json("dist/main.js")).toEqual({ stage: "live", token: null });
});

test("one instance serves two dev servers, each with its own hot updates", async () => {
  const plugin = nero();
  const projects = [createProject(FILES), createProject(FILES)];
  const first = await startDev(projects[0], { plugin });
  const second = await startDev(projects[1], { plugin }, { mode: "production" });
  const stages = () =>
    Promise.all([first, second].map(async (dev) => (await dev.ssr("/app.nero.yml")).stage));
  expect(await stages()).toEqual(["dev", "live"]);

  await first.edit("app.nero.yml", YAML.replace("dev}", "one}"));
  expect([await stages(), second.sent.ssr]).toEqual([["one", "live"], []]);
  await second.edit("app.nero.yml", YAML.replace("live", "two"));
  expect([await stages(), first.sent.ssr]).toEqual([["one", "two"], ["full-reload"]]);
});

test("two dev servers of one project both hear of an edit", async () => {
  const [project, plugin] = [createProject(FILES), nero()];
  const servers = [await startDev(project, { plugin }), await startDev(project, { plugin })];
  await Promise.all(servers.map((dev) => dev.request("/app.nero.yml?import")));
  const handled = servers[1].change("app.nero.yml", () => {});
  await Promise.all([servers[0].edit("app.nero.yml", YAML.replace("dev}", "new}")), handled]);
  expect(servers.map(({ sent }) => sent.client)).toEqual([["full-reload"], ["full-reload"]]);
});

test("reading a config leaves process.env in place, and logs nothing when yaml is asked to", async () => {
  const project = createProject({
    "main.js": `import { parse } from "nero";
      Object.defineProperty(process, "env", { set() { throw new Error("replaced"); }, get: ((env) => () => env)(process.env) });
      console.log(parse("a: !secret MARKER\\nb: !ref[a]").b.length);`,
  });
  expect(await project.node("main.js", { LOG_TOKENS: "1", LOG_STREAM: "stdout" })).toMatchObject({
    output: "6\n",
  });
});

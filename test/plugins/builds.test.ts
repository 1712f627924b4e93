import nero from "nero/vite";
import { describe, expect, test, vi } from "vitest";
import { buildClient, buildServer, buildWithRollup, failureOf } from "../support/builds.ts";
import { createProject, PAGE, printer, SAMPLE } from "../support/project.ts";

const servers = [
  { name: "Vite", build: buildServer, entry: "server/main.js" },
  { name: "Rollup", build: buildWithRollup, entry: "out/main.js" },
];

describe.each(servers)("a server build with $name", ({ build, entry }) => {
  test("reads its variables at each start, and reports all bad ones without their values", async () => {
    const project = createProject({ "app.nero.yml": SAMPLE, "main.js": printer(), ".git": "" });
    await build(project);
    const fixed = { title: "Shop", api: "/api", assets: project.path("public/assets") };
    expect(await project.json(entry, { SECRET: "a" })).toEqual({
      ...fixed,
      secret: "a",
      max_threads: 5,
      min_threads: 5,
    });
    expect(await project.json(entry, { SECRET: "b", MAX_THREADS: "9" })).toEqual({
      ...fixed,
      secret: "b",
      max_threads: 9,
      min_threads: 9,
    });

    const { code, stderr } = await project.node(entry, {
      SECRET: "s",
      MAX_THREADS: "hunter2",
      MIN_THREADS: "hunter3",
    });
    expect(code).toBe(1);
    expect(stderr).toMatch(/MAX_THREADS +is not an integer +max_threads +app.nero.yml:9\n +MIN_THREADS/);
    expect(stderr).not.toContain("hunter");
  });

  test("checks the whole file even when one constant is imported", async () => {
    const project = createProject({
      "app.nero.yml": "a: 1\nb: !env B",
      "main.js": 'import { a } from "./app.nero.yml"; console.log(a);',
    });
    await build(project);
    expect((await project.node(entry)).stderr).toContain("B  is not set");
  });

  test("takes the root from the import, else from the option", async () => {
    const project = createProject({
      "app.nero.yaml": "a: {x: 1}\nb: {y: 2}",
      "main.js": `import a from "./app.nero.yaml"; import both from "./app.nero.yaml?root=a,b"; import all from "./app.nero.yaml?root=false";
        console.log(JSON.stringify([a, both, all]));`,
    });
    await build(project, { root: (file) => (file === project.path("app.nero.yaml") ? "a" : "b") });
    expect(await project.json(entry)).toEqual([{ x: 1 }, { x: 1, y: 2 }, { a: { x: 1 }, b: { y: 2 } }]);
  });

  test("carries public values from build time, and never private ones", async () => {
    vi.stubEnv("VITE_A", "public-at-build");
    vi.stubEnv("B", "private-at-build");
    const project = createProject({
      "app.nero.yml": "[!env? VITE_A, !env? B]",
      "main.js": printer(),
      ".env": "B=private-in-file",
    });
    expect((await build(project)).output).not.toMatch(/private-(at|in)/);
    expect(await project.json(entry)).toEqual(["public-at-build", null]);
    expect(await project.json(entry, { VITE_A: "later" })).toEqual(["later", null]);
    await build(project, { inlineEnv: false });
    expect(await project.json(entry)).toEqual([null, null]);
  });

  test("exports a key alias to process.env", async () => {
    const project = createProject({
      "app.nero.yml": "a: !env/export URL",
      "main.js": 'import "./app.nero.yml"; console.log(`"${process.env.URL}"`);',
    });
    await build(project, { keyAlias: true });
    expect(await project.json(entry, { URL: "plain", URL_PRODUCTION: "alias" })).toBe("alias");
  });

  test("reads nero.config.ts, under the inline options", async () => {
    const project = createProject({
      "nero.config.ts":
        'import { defineConfig } from "nero"; export default defineConfig({ yamlVersion: "1.1", root: "a" as string, include: "*.yml" });',
      "app.yml": "a: no\nb: yes",
      "main.js": printer("./app.yml"),
    });
    await build(project, { root: "b" });
    expect(await project.json(entry)).toBe(true);
  });

  test("decodes UTF-16, and refuses bytes that are not text", async () => {
    const project = createProject({
      "app.nero.yml": Buffer.from("\uFEFFa: größe\r\n", "utf16le"),
      "main.js": printer(),
    });
    await build(project);
    expect(await project.json(entry)).toEqual({ a: "größe" });
    project.write("app.nero.yml", Buffer.from("a: 1\nb: größe", "latin1"));
    await expect(build(project)).rejects.toThrow("app.nero.yml:2:6: The file is not valid UTF-8");
  });

  test("fails with all of a file's errors, their places and a masked frame", async () => {
    const project = createProject({
      "app.nero.yml": "key: !secret hunter2\na: !evn A\nb: !ref nope",
      "main.js": printer(),
    });
    const failure = await failureOf(build(project, { target: "server" }));
    const error = failure.errors?.[0] ?? failure;
    expect(error.message).toMatch(
      /app.nero.yml:2:4: Unknown tag !evn. Did you mean `!env`\?.*\napp.nero.yml:3:4: !ref finds nothing/,
    );
    expect(error.loc).toMatchObject({ file: project.path("app.nero.yml"), line: 2, column: 3 });
    expect(error.frame).toContain("2 | a: !evn A\n  |    ^");
    expect(JSON.stringify([failure.message, failure.stack, { ...error }])).not.toContain("hunter2");
  });

  test("passes warnings to the bundler", async () => {
    const project = createProject({ "app.nero.yml": 'a: <%= ENV["HOST"] %>', "main.js": printer() });
    expect((await build(project)).log).toContain("app.nero.yml:1:4: ERB is not evaluated");
  });
});

test("Vite's mode picks the section, unless NERO_MODE does", async () => {
  const project = createProject({
    "app.nero.yml": "production: {a: 1}\nstaging: {a: 2}\nother: {a: 3}",
    "main.js": printer(),
  });
  await buildServer(project, {}, { mode: "staging" });
  expect(await project.json("server/main.js")).toEqual({ a: 2 });
  vi.stubEnv("NERO_MODE", "other");
  await buildServer(project, {}, { mode: "staging" });
  expect(await project.json("server/main.js")).toEqual({ a: 3 });
});

test("Vite's envPrefix and .env files decide what a client carries", async () => {
  const project = createProject({
    "index.html": PAGE,
    "main.js": printer(),
    "app.nero.yml": "a: !env APP_A\nb: !env VITE_B\nc: !env C",
    ".env": "APP_A=from-env\nVITE_B=not-public-here\nC=listed-${APP_A}",
    ".env.production": "APP_A=from-mode",
  });
  const { output } = await buildClient(project, { public: ["C"] }, { envPrefix: "APP_" });
  expect(output).toContain("listed-from-mode");
  expect(output).not.toMatch(/not-public-here|from-env/);
});

test("Rollup's cache does not keep an old variable, and its externals do not take the runtime", async () => {
  const project = createProject({ "app.nero.yml": "!env VITE_A", "main.js": printer() });
  const external = (id) => !/^[./]/.test(id);
  vi.stubEnv("VITE_A", "first");
  const { cache } = await buildWithRollup(project, {}, { external });
  vi.stubEnv("VITE_A", "second");
  await buildWithRollup(project, {}, { external, cache });
  expect(await project.json("out/main.js")).toBe("second");
});

test("the plugin added twice compiles a file once, and says so", async () => {
  const project = createProject({ "app.nero.yml": "a: !env [A, 1]", "main.js": printer() });
  const { log } = await buildServer(project, {}, { plugins: [nero()] });
  expect(log).toContain("among the plugins twice");
  expect(await project.json("server/main.js")).toEqual({ a: 1 });
});

test("a misspelt target is refused", async () => {
  await expect(buildWithRollup(createProject(), { target: "browser" })).rejects.toThrow(
    '"client" or "server"',
  );
});

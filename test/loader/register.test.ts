import { spawn } from "node:child_process";
import { symlinkSync } from "node:fs";
import { expect, onTestFinished, test } from "vitest";
import { until } from "../support/dev-server.ts";
import { createProject, printer, REPOSITORY } from "../support/project.ts";

const run = (project, file = "main.js", options = {}) =>
  project.run(process.execPath, ["--import", `${REPOSITORY}/dist/register.js`, project.path(file)], options);

async function printed(...args) {
  const { stdout, stderr } = await run(...args);
  expect(stderr).toBe("");
  return JSON.parse(stdout);
}

const SECTIONS = "development: {a: dev}\nproduction: {a: prod}\ntest: {a: test}";

test("the project is the package of the YAML file, not the working directory's", async () => {
  const project = createProject({
    ".env": "A=outer",
    "nero.config.js": "throw new Error('not this one');",
    "main.js": printer("./lib/config/app.nero.yml"),
    "lib/package.json": {},
    "lib/.env": "A=file\nB=file\nC=file",
    "lib/.env.development": "B=mode-$A",
    "lib/config/app.nero.yml": "[!env A, !env B, !env C]",
  });
  expect(await printed(project, "main.js", { env: { C: "process" } })).toEqual([
    "file",
    "mode-file",
    "process",
  ]);
  expect(await printed(project, "main.js", { cwd: project.path("..") })).toEqual([
    "file",
    "mode-file",
    "file",
  ]);
});

test("the options of nero.config hold, and other YAML files are left alone", async () => {
  const project = createProject({
    "nero.config.js": 'export default { include: "config/*.yml", envDir: "env", mode: "production" };',
    "env/.env.production": "A=1",
    "config/app.yml": "development: {a: 0}\nproduction: {a: !env/integer A}",
    "main.js": printer("./config/app.yml"),
    "other.yml": "a: 1",
    "other.js": printer("./other.yml"),
  });
  expect(await printed(project)).toEqual({ a: 1 });
  expect((await run(project, "other.js")).stderr).toContain("ERR_UNKNOWN_FILE_EXTENSION");
});

test("a mode and variables that the script sets before an import count", async () => {
  const project = createProject({
    "app.nero.yml": "development: {a: 0}\ntest: {a: !env A}",
    "main.js": `Object.assign(process.env, { NODE_ENV: "test", A: "set" });
      console.log(JSON.stringify((await import("./app.nero.yml")).a));`,
  });
  expect(await printed(project)).toBe("set");
});

test("import and require give one module for each root", async () => {
  const project = createProject({
    "my #1 100%/app.nero.yml": SECTIONS,
    "my #1 100%/main.cjs": `const [own, whole] = [require("./app.nero.yml"), require("./app.nero.yml?root=false")];
      import("./app.nero.yml").then((imported) =>
        console.log(JSON.stringify([imported.default === own.default, own.a, whole.test, require.resolve("./app.nero.yml")])));`,
  });
  const path = project.path("my #1 100%/app.nero.yml");
  expect(await printed(project, "my #1 100%/main.cjs")).toEqual([true, "dev", { a: "test" }, path]);
});

test("a linked config goes by the name that it was imported by", async () => {
  const project = createProject({
    ".env": "A=ours",
    "../mounted/data": "a: !env A",
    "main.js": printer(),
    "main.cjs": 'console.log(JSON.stringify(require("./app.nero.yml").default));',
  });
  symlinkSync(project.path("../mounted/data"), project.path("app.nero.yml"));
  for (const file of ["main.js", "main.cjs"]) expect(await printed(project, file)).toEqual({ a: "ours" });
});

test("a link to a config includes what lies beside that config, as in the plugins", async () => {
  const project = createProject({
    "lib/real.nero.yml": "a: !include ./part.yml",
    "lib/part.yml": "[1]",
    "main.js": printer(),
  });
  symlinkSync(project.path("lib/real.nero.yml"), project.path("app.nero.yml"));
  expect(await printed(project)).toEqual({ a: [1] });
});

test("a caught error is a NeroError with its issues and its frame", async () => {
  const project = createProject({
    "app.nero.yml": "a: !evn hidden text",
    "main.js": `import { NeroError } from "nero";
      const error = await import("./app.nero.yml").catch((error) => error);
      console.log(JSON.stringify([error instanceof NeroError, error.message, error.issues[0].code, error.frame]));`,
  });
  expect(await printed(project)).toEqual([
    true,
    expect.stringMatching(/^app.nero.yml:1:4: Unknown tag !evn[^\n]*$/),
    "unknown-tag",
    "1 | a: !evn •••\n  |    ^",
  ]);
});

test("a warning is shown once, and is an error under strict", async () => {
  const project = createProject({
    "app.nero.yml": "a: <%= 1 %>",
    "main.cjs": 'require("./app.nero.yml"); import("./app.nero.yml");',
  });
  const { code, stderr } = await run(project, "main.cjs");
  expect([code, stderr.match(/NeroWarning: app.nero.yml:1:4/g).length]).toEqual([0, 1]);
  project.write("nero.config.js", "export default { strict: true };");
  expect(await run(project, "main.cjs")).toMatchObject({
    code: 1,
    stderr: expect.stringContaining("app.nero.yml:1:4"),
  });
});

test("a warning is shown once, however many modules come from its file", async () => {
  const project = createProject({
    "part.yml": "a: <%= 1 %>",
    "app.nero.yml": "one: !include ./part.yml\ntwo: !include ./part.yml",
    "other.nero.yml": "part: !include ./part.yml\nb: <%= 2 %>",
    "main.js":
      'import "./app.nero.yml?root=one"; import "./app.nero.yml?root=two"; import "./other.nero.yml";',
  });
  const { code, stderr } = await run(project, "main.js");
  expect([code, stderr.match(/(?<=NeroWarning: )[\w.]+/g).sort()]).toEqual([
    0,
    ["other.nero.yml", "part.yml"],
  ]);
});

test("the lines of .env reach neither process.env, nor a module's text, nor a cache", async () => {
  const project = createProject({
    ".env": "SECRET=hunter2",
    "app.nero.yml": "secret: !env SECRET",
    "main.js": `import { Session } from "node:inspector/promises"; import { writeFileSync } from "node:fs";
      import "virtual:nero"; import { secret } from "./app.nero.yml";
      const [session, scripts] = [new Session(), []];
      session.connect();
      session.on("Debugger.scriptParsed", ({ params }) => scripts.push(params));
      await session.post("Debugger.enable");
      for (const { scriptId, url } of scripts.filter(({ url }) => !url.startsWith("node:")))
        writeFileSync("out/" + scriptId, url + (await session.post("Debugger.getScriptSource", { scriptId })).scriptSource);
      console.log(JSON.stringify([secret.length, "SECRET" in process.env]));`,
    "out/.keep": "",
  });
  const env = { NODE_V8_COVERAGE: "out/coverage", NODE_COMPILE_CACHE: "out/cache" };
  expect(await printed(project, "main.js", { env })).toEqual([7, false]);
  expect(project.readAll("out")).toContain('.read("SECRET"');
  expect(project.readAll("out")).not.toContain("hunter2");
});

test("node --watch restarts for an included file", async () => {
  const project = createProject({
    "app.nero.yml": "a: !include ./a.yml",
    "a.yml": "before",
    "main.js": printer(),
  });
  const args = ["--watch", "--import", "nero/register", "main.js"];
  const child = spawn(process.execPath, args, { cwd: project.root });
  onTestFinished(() => void child.kill());
  let output = "";
  child.stdout.on("data", (chunk) => {
    output += chunk;
  });
  await until(() => output.includes("Completed"));
  project.write("a.yml", "after");
  await until(() => output.includes('{"a":"after"}'));
  expect(output).toContain('{"a":"before"}');
});

test("the compiler is loaded only for a config", async () => {
  const loaded =
    'console.log(JSON.stringify(Object.keys(require.cache).map((file) => file.split("/").at(-1))));';
  const project = createProject({
    "app.nero.yml": "a: 1",
    "without.cjs": loaded,
    "with.cjs": `require("./app.nero.yml"); ${loaded}`,
  });
  expect(await printed(project, "without.cjs")).toEqual(["without.cjs"]);
  expect(await printed(project, "with.cjs")).toEqual(["with.cjs", "loader-modules.cjs"]);
  for (const file of ["register.js", "loader-thread.js"])
    expect(project.read(`node_modules/nero/dist/${file}`)).not.toMatch(/^import .*"(?!node:).*";$/m);
});

test("the playground's script runs through the loader", async () => {
  const output = await createProject().must("npm", ["run", "script"], { cwd: `${REPOSITORY}/playground` });
  expect(output).toContain("Corner Shop: back up shop on localhost");
});

import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { buildClient, buildServer } from "../support/builds.ts";
import { createProject, PAGE, printer } from "../support/project.ts";

const YAML = `workers: !env/integer {name: VITE_WORKERS, min: 1, max: 64, fallback: 4}
again: !env/integer? VITE_WORKERS
site: !env {name: VITE_SITE, format: url, protocols: [https], formerly: [VITE_BASE], hint: Ask ops}
timeout: !env/duration [VITE_TIMEOUT, 30s]
scopes: !env/array? {name: VITE_SCOPES, of: [read, write]}
storage: !case [!env [VITE_STORAGE, disk], {disk: 1, s3: {bucket: !env VITE_BUCKET}}]
region: !case [!env [VITE_REGION, eu], {eu: 1}, !env VITE_ELSEWHERE]`;
const app = (files) =>
  createProject({ "app.nero.yml": YAML, "index.html": PAGE, "main.js": printer(), ...files });

test("example shows rules, hints and the case that needs a variable", async () => {
  const { stdout } = await app().nero(["example"]);
  for (const text of [
    "# optional, integer, must be from 1 to 64, public",
    "# Ask ops\n# required, string, must be an absolute URL, must have the scheme https, formerly VITE_BASE, public",
    "# VITE_TIMEOUT=30s",
    'array of "read" | "write"',
    "required if VITE_STORAGE is s3, string, public; app.nero.yml: storage.bucket",
    "required if VITE_REGION is not eu",
  ])
    expect(stdout).toContain(text);
});

test("check counts variables, and notes a former name without failing", async () => {
  const result = await app().nero(["check", "--strict"], { env: { VITE_BASE: "https://h" } });
  expect(result).toMatchObject({ code: 0, stdout: "ok app.nero.yml: 8 variables\n" });
  expect(result.stderr).toMatch(/^note: app.nero.yml:3:7: VITE_SITE is read from its former name VITE_BASE/);
});

test("inject refuses exactly what the built page would", async () => {
  const project = app();
  await buildClient(
    project,
    {},
    { build: { modulePreload: false, rollupOptions: { output: { entryFileNames: "main.js" } } } },
  );
  const site = { VITE_SITE: "https://h" };
  for (const [env, problem] of [
    [site],
    [{ VITE_BASE: "https://old" }],
    [{}, /VITE_SITE +is not set.*Ask ops/],
    [{ VITE_BASE: "http://old" }, /VITE_BASE +must have the scheme https/],
    [{ ...site, VITE_WORKERS: "65" }, /must be from 1 to 64/],
    [{ ...site, VITE_TIMEOUT: "30" }, /has no unit/],
    [{ ...site, VITE_SCOPES: "read,x" }, /not one of read, write/],
    [{ ...site, VITE_STORAGE: "s3" }, /VITE_BUCKET +is not set/],
    [{ ...site, VITE_STORAGE: "s3", VITE_BUCKET: "b" }],
    [{ ...site, VITE_STORAGE: "tape" }, /must be one of disk, s3/],
    [{ ...site, VITE_REGION: "us" }, /VITE_ELSEWHERE +is not set/],
  ]) {
    const injected = await project.nero(["inject", "--print", "dist"], { env });
    const values = problem ? JSON.stringify(env) : /\{.*\}/.exec(injected.stdout)[0];
    project.write("page.js", `globalThis.__NERO_ENV__ = ${values}; await import("./dist/main.js");`);
    for (const { code, stderr } of [injected, await project.node("page.js")]) {
      expect(code, stderr).toBe(problem ? 1 : 0);
      expect(stderr).toMatch(problem ?? /^$/);
    }
  }
});

test("extract --check fails for a variable that no config declares", async () => {
  const project = app({
    "src/a.js": "process.env.NODE_ENV, import.meta.env.VITE_BASE, import.meta.env.VITE_SITE",
  });
  expect((await project.nero(["extract", "--check"])).code).toBe(0);
  project.write("src/b.js", "process.env.STRAY");
  expect(await project.nero(["extract", "--check"])).toMatchObject({
    code: 1,
    stderr: expect.stringContaining("STRAY"),
  });
  expect((await project.nero(["extract", "--check", "--json"])).code).toBe(1);
  expect((await project.nero(["extract"])).code).toBe(0);
});

test.each([
  ["after a byte-order mark", "\uFEFFprocess.env.A;", 1],
  ["with a comment behind the mark", "\uFEFF// process.env.B\r\nprocess.env.A;", 2],
  ["with CR line ends", "// process.env.B\rprocess.env.A;", 2],
  ["in UTF-16 LE", Buffer.from("\uFEFF// größe\r\nprocess.env.A;", "utf16le"), 2],
  ["in UTF-16 BE", Buffer.from("\uFEFF// größe\r\nprocess.env.A;", "utf16le").swap16(), 2],
  ["in Latin-1", Buffer.from("// größe\nprocess.env.A;", "latin1"), 2],
])("extract counts lines and columns as an editor does, %s", async (_, code, line) => {
  const { stdout } = await createProject({ "a.js": code }).nero(["extract", "--json"]);
  expect(JSON.parse(stdout).variables).toMatchObject([{ name: "A", uses: [{ line, column: 1 }] }]);
});

test.each(["utf8", "utf16le"])("a variable that a config in %s reads is no misspelling", async (encoding) => {
  const project = createProject({ "app.nero.yml": "url: !env [API_URL, /api]", ".env": "API_ULR=/a" });
  const notes = async () =>
    JSON.parse((await project.nero(["check", "app.nero.yml", "--json"])).stdout).notes;
  expect(await notes()).toMatchObject([{ code: "misspelt-variable" }]);
  project.write("other.nero.yml", Buffer.from("\uFEFFurls: !env API_ULR", encoding));
  expect(await notes()).toEqual([]);
});

test("20 variables with ranges stay under 2 kB, and ship no other check", async () => {
  const yaml = Array.from(
    { length: 20 },
    (_, at) => `value${at}: !env/integer {name: VALUE_${at}, min: ${at}, max: ${at * 37 + 64}}`,
  );
  const project = createProject({
    "app.nero.yml": yaml.join("\n"),
    "main.js": 'export { default } from "./app.nero.yml";',
  });
  const { output } = await buildServer(project, {}, { build: { minify: true, sourcemap: false } });
  expect(gzipSync(output, { level: 9 }).length).toBeLessThan(2000);
  expect(output).toContain("from 0 to 64");
  expect(output).not.toMatch(/RegExp|URL|duration/);
});

test("a declaration has each branch of a !case once, with its kind and no other value", async () => {
  const branch = (kind) =>
    `${kind}: {kind: ${kind}, password: MARKER${kind}, url: "a://MARKER${kind}", c: !ref n}`;
  const project = createProject({
    "a.server.nero.yml": `shared: {db: !case [!env R, {${branch("eu")}, ${branch("us")}}]}\ndevelopment: {n: 1}\nproduction: {n: 2}`,
  });
  await project.nero(["types"]);
  expect(project.read("a.server.nero.yml.d.ts").match(/"eu"|"us"|MARKER/g)).toEqual(['"eu"', '"us"']);
});

test("example leaves out the number that a password falls back on", async () => {
  const project = createProject({
    "a.nero.yml": "a: !env/integer [DB_PASSWORD, 4711]\nb: !env/integer [POOL, 5]",
  });
  expect((await project.nero(["example"])).stdout).toMatch(/# DB_PASSWORD=\n.*# POOL=5/s);
});

test.each([
  ['pattern: "/^a$/i"', "without the slashes"],
  ["pattern: [0-9]", "needs quotes"],
  ["default: 5", 'Did you mean "fallback"?'],
])("the habit %s gets its remedy", async (rule, remedy) => {
  const project = createProject({ "a.nero.yml": `a: !env {name: A, ${rule}}` });
  expect(await project.nero(["check"])).toMatchObject({ code: 1, stderr: expect.stringContaining(remedy) });
});

import { spawn } from "node:child_process";
import { once } from "node:events";
import { describe, expect, test } from "vitest";
import { createProject, REPOSITORY, SAMPLE } from "../support/project.ts";

const sample = (files = {}) => createProject({ "config/app.nero.yml": SAMPLE, ".git": "", ...files });

describe("the program", () => {
  test.each(["", "check", "print", "example", "extract", "types", "inject", "init"])(
    "nero %s --help has examples",
    async (command) => {
      expect(await createProject().nero([command, "--help"].filter(Boolean))).toMatchObject({
        code: 0,
        stdout: expect.stringContaining(`Examples:\n  nero ${command}`),
      });
    },
  );

  test("--version is the package's", async () => {
    const project = createProject();
    const { version } = JSON.parse(project.read("node_modules/nero/package.json"));
    expect(await project.nero(["--version"])).toMatchObject({ code: 0, stdout: `${version}\n` });
  });

  test.each([
    ["", "Usage"],
    ["chek", "Did you mean check?"],
    ["check --nope", "unknown option"],
    ["check absent.yml", "There is no file absent.yml"],
    ["check --env-json absent.json", "absent.json cannot be read"],
    ["check --env-file .git --env-json -", "cannot be used with"],
    ["print --target browser", "server, client"],
    ["inject", "missing required argument"],
  ])("nero %s is wrong usage", async (line, message) => {
    const result = await sample().nero(line.split(" ").filter(Boolean));
    expect(result).toMatchObject({ code: 2, stderr: expect.stringContaining(message) });
  });

  test("a closed pipe is no crash", async () => {
    const project = createProject({ "app.nero.yml": `a: ${"x".repeat(1_000_000)}` });
    const child = spawn(process.execPath, [`${REPOSITORY}/dist/cli.js`, "print"], { cwd: project.root });
    child.stdout.destroy();
    const [errors, [code]] = await Promise.all([child.stderr.toArray(), once(child, "exit")]);
    expect([code, errors.join("")]).toEqual([0, ""]);
  });

  test("colour is for a terminal, and never with NO_COLOR", async () => {
    const project = sample({ "terminal.cjs": "process.stdout.isTTY = true;" });
    const terminal = { NODE_OPTIONS: "--require ./terminal.cjs" };
    const runs = [terminal, { ...terminal, NO_COLOR: "1" }, {}].map((env) =>
      project.nero(["check"], { env }),
    );
    expect((await Promise.all(runs)).map(({ stdout }) => stdout.includes("\x1b["))).toEqual([
      true,
      false,
      false,
    ]);
  });
});

describe("print", () => {
  const yaml = "title: Shop\ndb: {pool: 5, url: !env URL}\nkeys: [a, !secret hunter3]\nbig: 9007199254740993";
  const print = (...args) =>
    createProject({ "app.nero.yml": yaml }).nero(["print", ...args], { env: { URL: "hunter2" } });

  test("masks what is private, unless asked", async () => {
    expect(await print()).toMatchObject({
      code: 0,
      output: 'title: Shop\ndb:\n  pool: 5\n  url: "********"\nkeys: "********"\nbig: 9007199254740993\n',
    });
    expect(JSON.parse((await print("--reveal", "--json")).stdout)).toEqual({
      title: "Shop",
      db: { pool: 5, url: "hunter2" },
      keys: ["a", "hunter3"],
      big: "9007199254740993",
    });
  });

  test("is not turned into a log of the file by the debug switches of yaml", async () => {
    const project = createProject({ "app.nero.yml": "a: !secret hunter2" });
    const { output } = await project.nero(["print"], { env: { LOG_TOKENS: "1", LOG_STREAM: "1" } });
    expect(output).toBe('a: "********"\n');
  });

  test("shows a client what it gets, and no more with --reveal", async () => {
    const { stdout } = await print("--target", "client", "--reveal", "--json");
    expect(JSON.parse(stdout)).toEqual({ title: "Shop", db: { pool: 5 }, big: "9007199254740993" });
  });

  test("fails on a missing variable, and asks which of several files", async () => {
    const project = createProject({ "app.nero.yml": yaml });
    expect((await project.nero(["print"])).code).toBe(1);
    project.write("other.nero.yml", "a: 1");
    expect(await project.nero(["print"])).toMatchObject({
      code: 2,
      stderr: expect.stringContaining("other.nero"),
    });
  });
});

describe("example", () => {
  test("lists each variable once, and --check notices a change", async () => {
    const project = sample();
    const { stdout } = await project.nero(["example"]);
    expect(stdout).toContain("# optional, string, public; config/app.nero.yml: api\n# VITE_API_URL=/api\n");
    expect(stdout).toContain("# required, string; config/app.nero.yml: secret\nSECRET=\n");
    expect(stdout).toContain("# MAX_THREADS=5\n");
    expect(stdout).not.toContain("dummy");

    const check = async () => (await project.nero(["example", "--check", ".env.example"])).code;
    expect(await check()).toBe(1);
    project.write(".env.example", stdout.replaceAll("\n", "\r\n"));
    expect(await check()).toBe(0);
    project.write("new.nero.yml", "a: !env NEW");
    expect(await check()).toBe(1);
  });

  test("text from a config stays text", async () => {
    const project = createProject({
      "app.nero.yml": `# one\u2028EVIL=1\n"key\\nEVIL=2": !env [VITE_A, "x\\nEVIL=3"]\nb: !env [VITE_B, "$(id)"]
c: !env "C$(id)"\nd: !env/enum {name: D, values: ["\\nEVIL=4"]}\ne: !env [VITE_E, "a b#c"]`,
    });
    const lines = (await project.nero(["example"])).stdout.split(/[\r\n\u2028]/);
    expect(lines.filter((line) => line && !line.startsWith("#"))).toEqual(["D="]);
    expect(lines).toEqual(expect.arrayContaining(["# VITE_B=", "# VITE_E='a b#c'"]));
  });
});

test("extract finds direct reads, and marks those that no config declares", async () => {
  const project = sample({
    "src/a.ts":
      'process.env.SECRET;\n// process.env.GONE\nconst { PORT, HOST: h } = process.env;\nimport.meta.env["MODE"];',
    "src/a.test.ts": "process.env.ONLY_IN_TESTS;",
    "dist/a.js": "process.env.BUILT;",
  });
  expect(await project.nero(["extract"])).toMatchObject({
    code: 0,
    stdout:
      "HOST  not declared\n  src/a.ts:3:15\nMODE  built in\n  src/a.ts:4:1\n" +
      "PORT  not declared\n  src/a.ts:3:9\nSECRET\n  src/a.ts:1:1\n",
  });
  expect(JSON.parse((await project.nero(["extract", "**/*.test.ts", "--tests", "--json"])).stdout)).toEqual({
    variables: [
      {
        name: "ONLY_IN_TESTS",
        declared: false,
        builtIn: false,
        uses: [{ file: "src/a.test.ts", line: 1, column: 1 }],
      },
    ],
  });
});

test("types writes and removes declarations, and --check only judges them", async () => {
  const project = createProject({ "a.nero.yml": "a: 1", "b.nero.yml": "b: 1" });
  const types = async (...args) => (await project.nero(["types", ...args])).code;
  expect([await types("--check"), project.has("a.nero.yml.d.ts")]).toEqual([1, false]);
  expect([await types(), await types("--check")]).toEqual([0, 0]);
  project.remove("b.nero.yml");
  expect([await types("--check"), await types(), project.has("b.nero.yml.d.ts")]).toEqual([1, 0, false]);
  project.write("a.nero.yml", "a: !evn A");
  expect(await types()).toBe(1);
  expect(project.read("a.nero.yml.d.ts")).toContain("a: number");
});

import { loadEnv } from "vite";
import { describe, expect, test } from "vitest";
import { buildServer } from "../support/builds.ts";
import { createProject, printer, SAMPLE } from "../support/project.ts";

const sample = (files = {}) => createProject({ "config/app.nero.yml": SAMPLE, ".git": "", ...files });
const PRODUCTION = ["check", "--mode", "production"];

test("it passes with a line for each file, and with --quiet says nothing", async () => {
  const project = sample({ "b.nero.yaml": "a: 1", "node_modules/x/c.nero.yml": "a: !env A" });
  expect(await project.nero(["check"])).toMatchObject({
    code: 0,
    output: 'ok b.nero.yaml: 0 variables\nok config/app.nero.yml: 3 variables (section "development")\n',
  });
  expect(await project.nero(["check", "--quiet"])).toMatchObject({ code: 0, output: "" });
});

test("it lists every problem of every file, without values", async () => {
  const project = sample({ "broken.nero.yml": "a: !secret hunter3\nb: !ref nope" });
  const { code, output } = await project.nero(PRODUCTION, { env: { MAX_THREADS: "hunter2" } });
  expect(code).toBe(1);
  expect(output).toContain("broken.nero.yml:2:4: !ref finds nothing");
  expect(output).toMatch(
    /SECRET +is not set +secret +config\/app.nero.yml:8\n +MAX_THREADS +is not an integer/,
  );
  expect(output).not.toContain("hunter");
});

test("--json has a fixed shape", async () => {
  const { code, stdout } = await sample().nero([...PRODUCTION, "--json"]);
  const file = "config/app.nero.yml";
  const issue = { code: "missing-variable", message: "SECRET is not set", file, line: 8, column: 11 };
  expect([code, JSON.parse(stdout)]).toEqual([
    1,
    {
      ok: false,
      files: [{ file, section: "production", ok: false }],
      issues: [{ ...issue, path: "secret", variable: "SECRET" }],
      warnings: [],
      notes: [],
    },
  ]);
});

test("--env-json - judges the piped JSON alone, and the built server starts with what it accepts", async () => {
  const project = sample({ ".env": "SECRET=in-file", "main.js": printer("./config/app.nero.yml") });
  const judge = (variables) =>
    project.nero([...PRODUCTION, "--env-json", "-"], {
      input: JSON.stringify(variables),
      env: { SECRET: "in-process" },
    });
  await buildServer(project);

  const deployments = [{}, { SECRET: "s", MAX_THREADS: "1.5" }, { SECRET: "s", MAX_THREADS: " 1_0 " }];
  const verdicts = await Promise.all(deployments.map(judge));
  const starts = await Promise.all(deployments.map((env) => project.node("server/main.js", env)));
  expect(verdicts.map(({ code }) => code)).toEqual([1, 1, 0]);
  expect(starts.map(({ code }) => code)).toEqual([1, 1, 0]);
  for (const [index, { stderr }] of verdicts.entries()) expect(starts[index].stderr).toContain(stderr.trim());
});

test.each(["hunter2", '["hunter2"]', '{"A": hunter2}', ""])(
  "--env-json refuses %j unquoted",
  async (input) => {
    const { code, output } = await sample().nero(["check", "--env-json", "-"], { input });
    expect([code, output]).toEqual([
      2,
      expect.stringMatching(/^The standard input is not a JSON object[^h]*such/),
    ]);
  },
);

test("groups and key aliases work as in a build", async () => {
  const project = createProject({
    "app.nero.yml": "base: {a: !env A}\ndevelopment:\ntest: {b: !env B}",
    "nero.config.mjs": "export default { keyAlias: true };",
  });
  const { output } = await project.nero(["check"], { env: { NERO_MODE: "base,test" } });
  expect(output).toMatch(/A +is not set, nor is A_TEST.*\n +B +is not set, nor is B_TEST/);
  expect(
    (await project.nero(["check", "--root", "base,test"], { env: { A_DEVELOPMENT: "1", B: "2" } })).code,
  ).toBe(0);
});

test("tags come from nero.config.ts, and an unknown one points there", async () => {
  const project = createProject({ "app.nero.yml": "a: !twice [!env/integer [A, 2]]" });
  expect(await project.nero(["check"])).toMatchObject({
    code: 1,
    stderr: expect.stringContaining("Options written inline there belong in nero.config.ts"),
  });
  project.write("nero.config.ts", "export default { tags: { twice: ([n]: [number]) => n * 2 } };");
  expect((await project.nero(["print"], { env: { A: "4" } })).code).toBe(0);
  expect((await project.nero(["print", "--reveal"], { env: { A: "4" } })).stdout).toBe("a: 8\n");
});

describe(".env files", () => {
  const yaml = "[!env A, !env B, !env C, !env D, !env E]";
  const text = "A=größe\nexport B=\"two\\nlines\" # note\nC=${A}-$E\nD='#kept'\nE=low\n";
  const show = async (project, ...args) =>
    JSON.parse(
      (await project.nero(["print", "--reveal", "--json", ...args], { env: { E: "process" } })).stdout,
    );

  test.each([
    ["plain", text],
    ["with a byte-order mark and CRLF", `\uFEFF${text.replaceAll("\n", "\r\n")}`],
    ["in UTF-16 LE", Buffer.from(`\uFEFF${text}`, "utf16le")],
    ["in UTF-16 BE", Buffer.from(`\uFEFF${text}`, "utf16le").swap16()],
  ])("are read %s", async (_, content) => {
    const project = createProject({ "app.nero.yml": yaml, ".env": content });
    expect(await show(project)).toEqual(["größe", "two\nlines", "größe-process", "#kept", "process"]);
    expect(await show(project, "--env-file", ".env")).toEqual([
      "größe",
      "two\nlines",
      "größe-low",
      "#kept",
      "low",
    ]);
  });

  test("give what Vite's own reader gives", async () => {
    const project = createProject({
      "app.nero.yml": yaml,
      ".env": "A=${B}/${NONE:-else}\nB = `$C` \nC=late\nD=pa\\$word\nE=${D}",
    });
    const ours = JSON.parse((await project.nero(["print", "--reveal", "--json"])).stdout);
    const { A, B, C, D, E } = loadEnv("development", project.root, "");
    expect(ours).toEqual([A, B, C, D, E]);
    expect(ours).toEqual(["late/else", "late", "late", "pa$word", "pa$word"]);
  });

  test("are layered in Vite's order", async () => {
    const project = createProject({
      "app.nero.yml": yaml,
      ".env": "A=1\nB=1\nC=1\nD=1\nE=1",
      ".env.local": "B=2\nC=2\nD=2",
      ".env.staging": "C=3\nD=3",
      ".env.staging.local": "D=4",
    });
    expect(await show(project, "--mode", "staging")).toEqual(["1", "2", "3", "4", "process"]);
  });
});

test("sections that repeat too much fail, as they do in a build", async () => {
  const each = (line) => Array.from({ length: 1500 }, (_, index) => line(index)).join("\n");
  const yaml = `shared:\n  base: 1\n${each((index) => `  k${index}: !ref base`)}\ndevelopment:\n${each((index) => `s${index}: {}`)}`;
  expect(await createProject({ "a.nero.yml": yaml }).nero(["check"])).toMatchObject({
    code: 1,
    stderr: expect.stringContaining("1 million repeated values"),
  });
});

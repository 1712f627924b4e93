import { readFileSync } from "node:fs";
import { parse } from "nero";
import { describe, expect, test } from "vitest";
import { buildServer, buildWithRollup } from "./support/builds.ts";
import { createProject, printer } from "./support/project.ts";

const cases = JSON.parse(readFileSync(new URL("./cases/misreads.json", import.meta.url), "utf8"));

const built = (build, entry) => async (yaml, options, env) => {
  const project = createProject({ "app.nero.yml": yaml, "main.js": printer() });
  const { log } = await build(project, { ...options, dts: false });
  return { value: await project.json(entry, env), warnings: log };
};

const readers = {
  Vite: built(buildServer, "server/main.js"),
  Rollup: built(buildWithRollup, "out/main.js"),
  async "the Node API"(yaml, options, env) {
    const warnings = [];
    const value = parse(yaml, { ...options, env, onWarning: ({ message }) => warnings.push(message) });
    return { value: JSON.parse(JSON.stringify(value)), warnings: warnings.join("\n") };
  },
  async "the CLI"(yaml, { mode, strict }, env) {
    const args = ["print", "--reveal", "--json", "--mode", mode, ...(strict ? ["--strict"] : [])];
    const { code, stdout, stderr } = await createProject({ "app.nero.yml": yaml }).nero(args, { env });
    if (code) throw new Error(stderr);
    return { value: JSON.parse(stdout), warnings: stderr };
  },
};

describe.each(Object.entries(readers))("through %s", (_, read) => {
  test.each(cases)("$name", async ({ yaml, options, env = {}, value, warns, errorNames }) => {
    const outcome = read(yaml, { mode: "production", ...options }, env);
    if (errorNames) await expect(outcome).rejects.toThrow(errorNames);
    else
      expect(await outcome).toEqual({
        value,
        warnings: warns ? expect.stringContaining(warns) : expect.not.stringContaining("nero.yml"),
      });
  });
});

test("a warning names its file once in Rollup", async () => {
  const { log } = await buildWithRollup(createProject({ "app.nero.yml": "a: 0644", "main.js": printer() }));
  expect(log.match(/app\.nero\.yml.{0,4}/g)).toEqual(["app.nero.yml:1:4"]);
});

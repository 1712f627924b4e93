import { expect, test } from "vitest";
import { createProject } from "../support/project.ts";

const files = {
  "config/a.nero.yml": "a: 1",
  "config/b.nero.yml": "b: !secret long-secret",
  "[id]/c.nero.yml": "c: 1",
  "src/deep/a.js": "process.env.DEEP",
  "sites/one/dist/a.js": "long-secret",
};

test.each(["/", "\\"])("globs that no shell has expanded work, with %s between folders", async (slash) => {
  const project = createProject(files);
  const nero = (...args) => project.nero(args.map((arg) => arg.replaceAll("/", slash)));
  expect((await nero("check", "config/*.nero.yml")).stdout.match(/(?<=ok )[^:]+/g)).toEqual([
    "config/a.nero.yml",
    "config/b.nero.yml",
  ]);
  expect((await nero("print", "config/a.*.yml")).stdout).toBe("a: 1\n");
  expect((await nero("extract", "src/**/*.js")).stdout).toContain("src/deep/a.js:1");
  expect((await nero("scan", "sites/*/dist")).stderr).toContain("is in sites/one/dist/a.js");
});

test("a file's own name wins over a pattern, and a pattern that matches nothing is named", async () => {
  const project = createProject(files);
  expect((await project.nero(["check", "[id]/c.nero.yml"])).code).toBe(0);
  expect(await project.nero(["check", "none/*.yml"])).toMatchObject({
    code: 2,
    stderr: "There is no file none/*.yml.\n",
  });
  expect(await project.nero(["extract", "none/**"])).toMatchObject({
    code: 0,
    stderr: "warning: No source file matches none/**.\n",
  });
});

test("a folder in parentheses is found, and a pattern that matches nothing is named", async () => {
  const project = createProject({ "src/(app)/a.nero.yml": "a: 1", "src/(app)/y.js": "process.env.BAR" });
  for (const glob of ["src/(app)/y.js", "src/(app)", "src/(app)/*.js"])
    expect((await project.nero(["extract", glob])).stdout).toContain("BAR");
  expect(await project.nero(["check", "src/(app)/*.nero.yml"])).toMatchObject({ code: 0 });
  expect((await project.nero(["extract", "src", "lib"])).stderr).toContain("No source file matches lib.");
  expect(await project.nero(["extract", "--check", "lib"])).toMatchObject({ code: 2 });
});

test("a glob does not take declarations for configs", async () => {
  const project = createProject({ "config/a.nero.yml": "a: 1" });
  await project.nero(["types", "config/*"]);
  expect(await project.nero(["types", "config/*"])).toMatchObject({ code: 0, output: "" });
});

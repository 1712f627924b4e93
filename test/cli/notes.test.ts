import { parse } from "nero";
import { expect, test } from "vitest";
import { buildServer, buildWithRollup } from "../support/builds.ts";
import { createProject, printer } from "../support/project.ts";

const STRICT = { "nero.config.js": "export default { strict: true };", "main.js": printer() };

test.each([
  ["read-flat", { "app.nero.yml": "shared: {a: 1}" }, { shared: { a: 1 } }],
  [
    "unused-block",
    {
      "app.nero.yml": "shared: !include list.yml\ndevelopment: &a {a: 1}\nproduction: *a",
      "list.yml": "[1]",
    },
    { a: 1 },
  ],
])("the note %s appears wherever warnings do, and fails nothing under strict", async (code, files, value) => {
  const project = createProject({ ...STRICT, ...files });
  expect((await buildServer(project)).log).toContain("note: app.nero.yml:1:1: ");
  expect((await buildWithRollup(project)).log).toContain("note: app.nero.yml:1:1: ");
  expect(await project.json("server/main.js")).toEqual(value);
  expect(await project.nero(["check"])).toMatchObject({
    code: 0,
    stderr: expect.stringMatching(/^note: app.nero.yml:1:1/),
  });
  const { stdout } = await project.nero(["check", "--json"]);
  expect(JSON.parse(stdout)).toMatchObject({ ok: true, warnings: [], notes: [{ code, line: 1 }] });
});

test.each([
  ["shared: {a: 1}\ntitle: b", {}],
  ["shared: true", {}],
  ["shared: {a: 1}", { root: false }],
  ["shared: {a: 1}", { root: "shared" }],
])("%j with %j gets no note", (yaml, options) => {
  const notes = [];
  parse(yaml, { ...options, onWarning: (note) => notes.push(note) });
  expect(notes).toEqual([]);
});

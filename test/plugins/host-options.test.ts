import { expect, test } from "vitest";
import { buildServer } from "../support/builds.ts";
import { EXTERNAL, expectHostOptions, HOST_OPTIONS } from "../support/host-options.ts";
import { createProject } from "../support/project.ts";

test("a Vite build keeps a bare import of a config and its own virtual modules, whatever the host is told", async () => {
  const project = createProject(HOST_OPTIONS);
  await buildServer(
    project,
    {},
    { build: { ssr: "options/main.js", rollupOptions: { external: EXTERNAL } } },
  );
  await expectHostOptions(project, "server/main.js");
});

test.each([
  ["a list", ["node:os", /^[^./]/]],
  ["a function", (id) => !/^[./]/.test(id)],
])("packages stay external by %s", async (_, external) => {
  const project = createProject({
    "app.nero.yml": "a: !env/integer [A, 1]",
    "main.js": `import { a } from "./app.nero.yml"; import { b } from "dependency"; import { publicEnvJson } from "virtual:nero";
      console.log(JSON.stringify([a, b, publicEnvJson()]));`,
    "node_modules/dependency/index.js": "exports.b = 2;",
  });
  await buildServer(project, {}, { build: { rollupOptions: { external } } });
  expect(project.read("server/main.js")).toContain('from "dependency"');
  expect(await project.json("server/main.js")).toEqual([1, 2, "{}"]);
});

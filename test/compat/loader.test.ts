import { expect, test } from "vitest";
import { installProgram } from "../support/conda.ts";
import { installedProject } from "../support/installed.ts";
import { filesOf } from "../support/manual.ts";
import {
  expectLoaderOn,
  expectMaskedErrors,
  expectValues,
  SHARED_MODULE,
  VALUES,
  valuesIn,
} from "../support/shared-module.ts";

const REQUIRED = {
  "config.js": 'export { port as default } from "./config/app.nero.yml";',
  "virtual.js": 'export { publicEnvJson } from "virtual:nero";',
  "require.cjs": "require(process.argv[2]);",
};

// The loader uses synchronous hooks from 22.23 and 24.12 on. From 22.15 on, a required ES module reaches hooks.
// npm's `node` stands in where conda-forge lacks the release that is needed.
test.each([
  ["20.19.0", "npm", []],
  ["22.15.0", "npm", ["./config.js"]],
  ["22", "npm", ["./config.js"]],
  ["24.3.0", "conda-forge", ["./config.js"]],
  ["24", "conda-forge", ["./config.js", "./virtual.js"]],
])("the loader runs on Node %s from %s, where %j can be required", async (version, origin, requirable) => {
  const fromNpm = origin === "npm" ? [`node@${version}`] : [];
  const project = await installedProject({ ...SHARED_MODULE, ...REQUIRED }, [...fromNpm, "tsx@4"]);
  const node = fromNpm.length
    ? project.path("node_modules/.bin/node")
    : `${await installProgram(project.path("../node"), `nodejs=${version}`)}/bin/node`;
  await expectLoaderOn(project, node);
  for (const file of ["./config.js", "./virtual.js"]) {
    const { code } = await project.run(node, ["--import", "nero/register", "require.cjs", file]);
    expect(code === 0, file).toBe(requirable.includes(file));
  }
});

test("the loader runs as Bun's preload, without which Bun drops the tags", async () => {
  const project = await installedProject(
    {
      ...SHARED_MODULE,
      "other.yml": "a: 1",
      "bare.js":
        'import { secret } from "./config/app.nero.yml"; import { a } from "./other.yml"; console.log(secret, a);',
      "worker.js": 'new Worker("./bare.js", { preload: ["nero/register"] });',
      "values.test.js": 'import { test } from "bun:test"; import "./src/main.js"; test("values", () => {});',
    },
    ["bun@1"],
  );
  const bun = project.path("node_modules/.bin/bun");
  const run = (...args) => project.must(bun, args, { env: { DO_NOT_TRACK: "1" } });
  await expectValues(project, [bun, "--preload"], ["main.js", "main.ts", "main.cjs", "main.cts"]);
  await expectMaskedErrors(project, [bun, "--preload"]);
  expect(await run("bare.js")).toBe("SECRET 1\n");

  project.write("bunfig.toml", filesOf("docs/outside-vite.md")["bunfig.toml"]);
  expect(await run("bare.js")).toBe("MARKER-from-env 1\n");
  expect(await run("worker.js")).toBe("MARKER-from-env 1\n");
  expect(valuesIn(await run("test", "./values.test.js"))).toEqual(VALUES);
});

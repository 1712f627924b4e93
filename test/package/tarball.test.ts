import { describe, expect, inject, test } from "vitest";
import { installedProject } from "../support/installed.ts";
import { createProject, PAGE, printer, REPOSITORY, SAMPLE } from "../support/project.ts";

const FILES = {
  ".git": "",
  "app.nero.yml": SAMPLE,
  "index.html": PAGE,
  "main.js": printer(),
  "vite.config.js": 'import nero from "nero/vite"; export default { plugins: [nero()] };',
  "rollup.config.js":
    'import { nero } from "nero/rollup"; export default { input: "main.js", output: { dir: "out" }, plugins: [nero()] };',
};

const EXTENDED = {
  "nero.config.ts":
    'import { defineConfig } from "nero"; export default defineConfig({ tags: "./tags.ts" });',
  "tags.ts": `import { envTag, rootPathTag } from "nero/tags";
    class Increment { resolve([n]: number[]): number { return n + 1; } }
    export default { square: ([n]: string[]) => Number(n) ** 2, inc: new Increment(), big: envTag({ coerce: Number }), here: rootPathTag(".git") };`,
  "app.nero.yml": "[!inc [!square 2], !inc [!big [N, 1]], !here a]",
  "script.js": `import { parseFile, dig } from "nero"; import { createEnv } from "nero/env";
    const config = parseFile("app.nero.yml", { tags: "./tags.ts" });
    console.log(JSON.stringify([config, dig(config, 0), createEnv(undefined, { n: "integer" }).n]));`,
};

test.each(["npm", "pnpm"])(
  "installed by %s, it builds the sample, runs custom tags, and serves the Node API and the CLI",
  { timeout: 300_000 },
  async (installer) => {
    const project = await installedProject(FILES, ["vite@8", "rollup@4"], { installer });
    await project.bin("vite", "build");
    await project.bin("vite", "build", "--ssr", "main.js", "--outDir", "server");
    await project.bin("rollup", "--config");
    expect(project.readAll("dist")).toContain("Shop");
    expect(project.readAll("dist")).not.toContain("public/assets");
    for (const entry of ["server/main.js", "out/main.js"]) {
      expect(await project.json(entry, { SECRET: "s" })).toMatchObject({
        title: "Shop",
        secret: "s",
        min_threads: 5,
      });
    }

    for (const [file, content] of Object.entries(EXTENDED)) project.write(file, content);
    await project.bin("vite", "build", "--ssr", "main.js", "--outDir", "server");
    const config = [5, 8, project.path("a")];
    expect(await project.json("server/main.js", { N: "7" })).toEqual(config);
    expect(await project.json("script.js", { N: "7" })).toEqual([config, 5, 7]);
    expect(await project.bin("nero", "check")).toBe("ok app.nero.yml: 1 variable\n");

    project.remove("node_modules");
    expect(await project.json("server/main.js", { N: "7" })).toEqual(config);
  },
);

describe("the tarball", () => {
  const tool = (name, ...args) => createProject().run(`${REPOSITORY}/test/node_modules/.bin/${name}`, args);

  test("passes publint", async () => {
    expect(await tool("publint", "run", inject("tarball"), "--strict")).toMatchObject({ code: 0 });
  });

  test("passes are-the-types-wrong", async () => {
    expect(await tool("attw", inject("tarball"), "--profile", "esm-only")).toMatchObject({ code: 0 });
  });

  test("holds the built code and its papers, and evaluates no text", async () => {
    const project = createProject();
    const files = (await project.must("tar", ["-xvzf", inject("tarball")])).trim().split("\n");
    expect(files.filter((file) => !/^package\/dist\/[\w-]+\.(c?js|d\.c?ts)$/.test(file)).sort()).toEqual([
      "package/LICENSE",
      "package/README.md",
      "package/package.json",
    ]);
    const code = project.readAll("package/dist");
    expect(code).not.toMatch(/\beval\(|\bFunction\(/);
    for (const name of ["@babel/parser", "commander", "js-yaml", "picomatch"])
      expect(code).toMatch(new RegExp(`Bundled: ${name} [^*]*Copyright[^*]*Permission is hereby granted`));
  });
});

test.each([
  ["nero", [], "NeroError configFor createParser defineConfig dig loadConfig parse parseFile"],
  ["nero/env", [], "createEnv"],
  ["nero/tags", [], "envTag rootPathTag"],
  ["nero/rollup", [], "default nero"],
  ["nero/vite", ["vite"], "default nero"],
])("%s loads %j alone, and exports %s", async (entry, packages, names) => {
  const project = createProject({
    "hooks.js": `import { writeSync } from "node:fs";
      export function resolve(id, context, next) {
        if (context.parentURL?.startsWith(${JSON.stringify(`file://${REPOSITORY}/dist/`)}) && !/^(node:|[.#])/.test(id)) writeSync(2, id + " ");
        return next(id, context);
      }`,
    "main.js": `import { createRequire, register } from "node:module";
      register("./hooks.js", import.meta.url);
      const module = await import("${entry}");
      module.nero?.();
      const required = Object.keys(createRequire(import.meta.url).cache).filter((file) => /yaml|jiti|commander|pluginutils|dotenv|tsconfig/.test(file));
      console.log([...Object.keys(module), ...required].join(" "));`,
  });
  const { stdout, stderr } = await project.node("main.js");
  expect([...new Set(stderr.match(/\S+/g))].sort()).toEqual(packages);
  expect(stdout.trim()).toBe(names);
});

test.each([
  ["a: !env [A, 1] # one", []],
  ["a: !ref[b]\nb: 1", ["yaml"]],
])("reading %j loads %j", async (yaml, packages) => {
  const project = createProject({
    "main.js": `import { createRequire } from "node:module";
      import { parse } from "nero";
      parse(${JSON.stringify(yaml)});
      const files = Object.keys(createRequire(import.meta.url).cache);
      console.log(JSON.stringify([...new Set(files.flatMap((file) => /.*node_modules.([\\w-]+)/.exec(file)?.[1] ?? []))]));`,
  });
  expect(await project.json("main.js")).toEqual(packages);
});

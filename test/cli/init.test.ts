import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { chmodSync, lstatSync, readFileSync, symlinkSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { textOf } from "../support/manual.ts";
import { cleanEnv, createProject, REPOSITORY } from "../support/project.ts";

const SETTINGS = ".vscode/settings.json";
const STOCK = "export default { plugins: [] };\n";

async function setUp(files, options) {
  const project = createProject(files, options);
  const { code, stdout, stderr } = await project.nero(["init", "--write"]);
  expect({ code, stderr }).toEqual({ code: 0, stderr: "" });
  return { ...project, stdout };
}

describe("init", () => {
  test("writes a config that passes the check, and never overwrites one", async () => {
    const project = createProject();
    expect(await project.nero(["init"])).toMatchObject({
      code: 0,
      stdout: expect.stringContaining('"nero/vite"'),
    });
    expect((await project.nero(["check"])).code).toBe(0);
    project.write("config/app.nero.yml", "mine: 1");
    expect([(await project.nero(["init"])).code, project.read("config/app.nero.yml")]).toEqual([
      0,
      "mine: 1",
    ]);
  });

  test("declares it in a TypeScript project, whose build may run tsc first", async () => {
    const project = createProject({ "tsconfig.json": "{}" });
    await project.nero(["init"]);
    expect(project.read("config/app.nero.yml.d.ts")).toContain("readonly port: number");
  });

  test("--heroku adds a script, keeps the rest, and takes nothing but a name", async () => {
    const project = createProject({ "package.json": '{\n\t"scripts": {\n\t\t"a": "b"\n\t}\n}\n' });
    const init = async (app) => (await project.nero(["init", "--heroku", app])).code;
    expect([await init("x; rm -rf ."), project.has("config")]).toEqual([2, false]);
    expect([await init("shop"), await init("shop"), await init("other")]).toEqual([0, 0, 1]);
    expect(project.read("package.json")).toBe(
      '{\n\t"scripts": {\n\t\t"a": "b",\n\t\t"check:heroku": ' +
        '"heroku config --json --app shop | nero check --env-json - --mode production"\n\t}\n}\n',
    );
  });
});

describe("the options of a new project", () => {
  test("are strict, and load where Nero is not installed", async () => {
    const project = createProject({}, { packages: [] });
    await project.nero(["init"]);
    expect(project.read("nero.config.ts")).toContain("strict: true");
    expect((await project.nero(["check"])).code).toBe(0);
  });

  test.each([
    { "nero.config.mjs": "export default {};" },
    { "config/app.nero.yml": "a: 1" },
    { "other.nero.yml": "a: 1" },
  ])("are not written beside %j", async (files) => {
    expect((await setUp(files)).has("nero.config.ts")).toBe(false);
  });

  test("have Astro's prefix, like the starter", async () => {
    const project = await setUp({ "astro.config.mjs": "export default {};" });
    expect(project.read("nero.config.ts")).toContain('envPrefix: "PUBLIC_"');
    expect(project.read("config/app.nero.yml").match(/VITE_|PUBLIC_/g)).toEqual(["PUBLIC_", "PUBLIC_"]);
  });

  test.each([
    ["envPrefix: 'APP_' }", '"APP_"', "APP_"],
    ['// envPrefix: "OLD_",\n envPrefix: ["APP_", "WEB_"], }', '["APP_", "WEB_"]', "APP_"],
    ['envPrefix: "APP_" + suffix }', undefined, "VITE_"],
    ['envPrefix: isCi ? "CI_" : "APP_" }', undefined, "VITE_"],
  ])("have the prefix of Vite's config only where that is plain: %j", async (setting, option, prefix) => {
    const project = await setUp({ "vite.config.js": `export default { ${setting};` });
    expect(/envPrefix: (.*),/.exec(project.read("nero.config.ts"))?.[1]).toBe(option);
    expect(project.read("config/app.nero.yml")).toContain(`[${prefix}API_URL`);
  });
});

describe("the host's config", () => {
  // What stands between « and » is to be added, and nothing else may change.
  const IMPORT = '«import nero from "nero/vite";\n\n»';
  test.each([
    [
      "vite.config.ts",
      "import a from 'a'«\nimport nero from 'nero/vite'»\n\nexport default defineConfig({\n  plugins: [a()«, nero()»],\n})\n",
    ],
    [
      "vite.config.js",
      '\uFEFFimport a from "a"; // a«\r\nimport nero from "nero/vite";»\r\nexport default {\r\n\tx: 1«,» // x, y«\r\n\tplugins: [nero()]»\r\n};',
    ],
    [
      "vite.config.mts",
      `${IMPORT}export default {\n    plugins: [\n        a({\n        }), // a\n        // b(),«\n        nero(),»\n    ],\n} satisfies X;`,
    ],
    ["vite.config.mjs", `${IMPORT}export default defineConfig(({ mode }) => ({« plugins: [nero()] »}));`],
    ["vite.config.ts", `${IMPORT}export default defineConfig({\n  // none«\n  plugins: [nero()]»\n});`],
    [
      "vite.config.ts",
      `${IMPORT}export default defineConfig(async () => { const f = () => { return {}; }; if (f()) return { a«, plugins: [nero()]» }; return { plugins: [«nero()»] }; });`,
    ],
    [
      "vite.config.ts",
      `${IMPORT}export default function config() { return a ? { "plugins": [(b)«, nero()»,] } : { ...c, plugins: [«nero()»] }; }`,
    ],
    [
      "vite.config.ts",
      `${IMPORT}const plugins = [a && b()«, nero()»].filter(Boolean) as P[]; const config: C = { plugins }; export default config;`,
    ],
    [
      "vite.config.ts",
      `${IMPORT}export default { worker: { plugins: () => [] }, css: { postcss: { plugins: [] } }«, plugins: [nero()]» };`,
    ],
    [
      "vite.config.ts",
      `${IMPORT}const é = "😀"; // import nero from "nero/vite"\nexport default { plugins: [«nero()»/* nero() */] };`,
    ],
    [
      "vite.config.js",
      '// @ts-check«\nimport nero from "nero/vite";»\n/** @type {C} */\nexport default { plugins: [«nero()»] };',
    ],
    [
      "vite.config.ts",
      'import nero from "./mine";«\nimport neroPlugin from "nero/vite";»\nexport default { plugins: [nero()«, neroPlugin()»] };',
    ],
    ["vite.config.ts", 'import yaml from "nero/vite";\nexport default { plugins: [«yaml()»] };'],
    [
      "vite.config.ts",
      'import { nero as yaml } from "nero/vite";\nexport default { plugins: [yaml({ dts: false })] };',
    ],
    ["vite.config.ts", 'export default { plugins: [(await import("nero/vite")).default()] };'],
    ["astro.config.mjs", `${IMPORT}export default defineConfig({« vite: { plugins: [nero()] } »});`],
    ["astro.config.ts", `${IMPORT}export default defineConfig({ vite: { a: 1«, plugins: [nero()]» } });`],
    ["nuxt.config.ts", "export default defineNuxtConfig({\n  a: 'b'«,\n  modules: ['nero/nuxt']»\n})\n"],
    ["nuxt.config.ts", 'export default defineNuxtConfig({ modules: ["a"«, "nero/nuxt"»] });'],
    ["nuxt.config.ts", 'export default defineNuxtConfig({ modules: [["nero/nuxt", {}]] });'],
    ["rollup.config.js", 'import nero from "nero/rollup"; export default { plugins: [nero()] };'],
  ])("%s is edited once: %j", async (file, marked) => {
    const project = await setUp({ [file]: marked.replace(/«.*?»/gs, "") });
    expect(project.stdout).not.toContain("by hand");
    expect(project.stdout.includes(`Added Nero to ${file}`)).toBe(marked.includes("«"));
    expect((await project.nero(["init", "--write"])).stdout).toContain("already set up");
    expect(project.read(file)).toBe(marked.replace(/[«»]/g, ""));
  });

  test.each([
    ["vite.config.ts", "\nexport default {", "line 2 has a syntax error"],
    ["vite.config.ts", "export default { ...base };", "running line 1"],
    ["vite.config.ts", "export default { plugins: [], ...base };", "running line 1"],
    ["vite.config.ts", "export default { plugins: all() };", "running line 1"],
    ["vite.config.ts", "export default mergeConfig(base, {});", "running line 1"],
    ["vite.config.ts", 'import base from "./base";\nexport default base;', "running line 2"],
    ["vite.config.ts", "const c = {};\nc.plugins = [a()];\nexport default c;", "running line 2"],
    ["vite.config.ts", "let c = {}; c = other; export default c;", "running line 1"],
    [
      "vite.config.ts",
      "const plugins = []; export default ({ plugins }) => ({ plugins });",
      "running line 1",
    ],
    ["vite.config.ts", "const a = b, b = a; export default a;", "running line 1"],
    ["vite.config.js", "module.exports = {};", 'no "export default"'],
    ["vite.config.cts", "export default {};", "CommonJS"],
    ["vite.config.ts", Buffer.from("// é\nexport default {};", "latin1"), "not UTF-8"],
    ["nuxt.config.ts", 'import n from "nero/vite"; export default { vite: { plugins: [n()] } };', "replace"],
    ["rollup.config.mjs", STOCK, 'import nero from "nero/rollup"'],
  ])("%s is left alone: %s", async (file, content, reason) => {
    const project = await setUp({ [file]: content });
    expect(readFileSync(project.path(file))).toEqual(Buffer.from(content));
    expect(project.stdout).toContain(reason);
    expect(project.stdout).toMatch(/Add Nero by hand:\n\n.*"nero\/\w+"/);
    expect([project.has(SETTINGS), project.has("vite.config.js")]).toEqual([true, file === "vite.config.js"]);
  });

  test.each([
    ["vite.config.js", {}],
    ["vite.config.mjs", { "package.json": {} }],
    ["vite.config.ts", { "tsconfig.json": {} }],
    [
      "vite.config.mts",
      { "tsconfig.json": {}, "package.json": { devDependencies: { vite: "*", rollup: "*" } } },
    ],
  ])("is created as %s, and builds", async (file, files) => {
    const page =
      '<script type="module">import { title } from "./config/app.nero.yml"; alert(title);</script>';
    const project = await setUp({ ...files, "index.html": page }, { packages: ["nero", "vite"] });
    expect(project.stdout).toContain(`Wrote ${file}`);
    await project.must(process.execPath, ["node_modules/vite/bin/vite.js", "build"]);
    expect(project.readAll("dist")).toContain("My app");
  });

  test("stays a link", async () => {
    const project = createProject({ "shared.ts": STOCK });
    symlinkSync("shared.ts", project.path("vite.config.ts"));
    await project.nero(["init", "--write"]);
    expect(lstatSync(project.path("vite.config.ts")).isSymbolicLink()).toBe(true);
    expect(project.read("shared.ts")).toContain("[nero()]");
  });

  test("is left alone if it is read-only", async () => {
    const project = createProject({ "vite.config.ts": STOCK });
    chmodSync(project.path("vite.config.ts"), 0o444);
    expect((await project.nero(["init", "--write"])).stdout).toContain("read-only");
    expect(project.read("vite.config.ts")).toBe(STOCK);
  });
});

describe("nero/client", () => {
  const USE =
    'import { publicEnvScript } from "virtual:nero"; export const head: string = publicEnvScript();';
  const compilerOptions = { noEmit: true, skipLibCheck: true, module: "preserve" };

  test("joins vite/client in a referenced tsconfig, comments kept", async () => {
    const app = (types) => `{\n  // app\n  "compilerOptions": { "types": [${types}], },\n}`;
    const node = '{ "compilerOptions": { "types": ["node"] } }';
    const project = await setUp({
      "tsconfig.json": {
        files: [],
        references: [{ path: "./tsconfig.app.json" }, { path: "tsconfig.node.json" }],
      },
      "tsconfig.app.json": app('"vite/client"'),
      "tsconfig.node.json": node,
    });
    expect(project.read("tsconfig.app.json")).toBe(app('"vite/client", "nero/client"'));
    expect([project.read("tsconfig.node.json"), project.has("nero-env.d.ts")]).toEqual([node, false]);
  });

  test.each([
    ["src/nero-env.d.ts", "src", { compilerOptions, include: ["src"] }],
    ["nero-env.d.ts", "lib", { compilerOptions, exclude: ["vite.config.ts"] }],
    ["src/nero-env.d.ts", "src", { extends: "./.generated/tsconfig.json" }],
  ])("is referenced from %s where no tsconfig lists types (%#)", async (file, folder, tsconfig) => {
    const project = await setUp({
      "tsconfig.json": tsconfig,
      [`${folder}/main.ts`]: USE,
    });
    await project.nero(["init", "--write"]);
    expect(project.read(file)).toBe('/// <reference types="nero/client" />\n');
    expect(project.read("tsconfig.json")).toBe(JSON.stringify(tsconfig));
    project.write(".generated/tsconfig.json", { compilerOptions, include: ["../src"] });
    expect(await project.tsc()).toMatchObject({ code: 0, output: "" });
  });

  test.each([
    ["without TypeScript", {}],
    ["in Nuxt", { "tsconfig.json": {}, "nuxt.config.ts": "export default {};" }],
    ["where it is known", { "tsconfig.json": {}, "src/env.d.ts": "/// <reference types='nero/client' />" }],
  ])("is not added %s", async (_, files) => {
    expect((await setUp(files)).stdout).not.toMatch(/nero-env|nero\/client/);
  });

  test("is left to the user where the tsconfig would not see the file", async () => {
    const project = await setUp({ "tsconfig.json": { files: ["main.ts"] } });
    expect(project.stdout).toContain('/// <reference types="nero/client" />');
    expect(project.has("nero-env.d.ts")).toBe(false);
  });
});

describe("the editor's settings", () => {
  test("list each tag of the manual and of the project, and follow a new one", async () => {
    const project = await setUp({});
    const listed = () => JSON.parse(project.read(SETTINGS))["yaml.customTags"];
    const before = listed();
    const taught = textOf("docs/tags.md").match(/(?<=^\| `)![\w/?]+/gm);
    expect(before).toEqual(expect.arrayContaining([...taught, "!ref", "!secret mapping", "!env/bool?"]));

    project.write("nero.config.ts", 'export default { tags: { "!loud": () => 1 } };');
    await project.nero(["init", "--write"]);
    expect(listed()).toEqual([...before, "!loud", "!loud sequence", "!loud mapping"]);
  });

  test.each([
    ["", '{\n  "yaml.customTags": [\n    "!env",\n', '"\n  ]\n}\n'],
    ["// none", '// none\n{\n  "yaml.customTags": [\n', '"\n  ]\n}\n'],
    [
      '\uFEFF{\r\n\t"a": 1, // b\r\n}',
      '\uFEFF{\r\n\t"a": 1, // b\r\n\t"yaml.customTags": [\r\n\t\t"!env",\r\n',
      '"\r\n\t],\r\n}',
    ],
    [
      '{\n  "yaml.customTags": [\n    "!env scalar" // mine\n  ]\n}',
      '{\n  "yaml.customTags": [\n    "!env scalar", // mine\n    "!env sequence",\n',
      '"\n  ]\n}',
    ],
    ['{ "yaml.customTags": ["!Ref"] }', '{ "yaml.customTags": ["!Ref",\n  "!env",', '"] }'],
  ])("keep what %j has", async (before, start, end) => {
    const project = await setUp({ [SETTINGS]: before });
    expect((await project.nero(["init", "--write"])).stdout).toContain("already set up");
    const after = project.read(SETTINGS);
    expect([after.slice(0, start.length), after.slice(-end.length)]).toEqual([start, end]);
  });

  test.each(['{ "a": 1 "b": 2 }', "{", "[]", '{ "yaml.customTags": null }'])(
    "are left alone as %s",
    async (text) => {
      const project = await setUp({ [SETTINGS]: text });
      expect(project.read(SETTINGS)).toBe(text);
      expect(project.stdout).toContain('by hand:\n\n  "yaml.customTags": ["!env"');
    },
  );
});

describe("without --write", () => {
  test("nothing is edited outside a terminal, and no parser is loaded", async () => {
    const hook =
      'import { writeSync } from "node:fs"; export const load = (url, how, next) => (writeSync(1, url), next(url, how));';
    const spy = 'import { register } from "node:module"; register("./hook.js", import.meta.url);';
    const project = createProject({ "vite.config.ts": STOCK, "spy.js": spy, "hook.js": hook });
    const options = { env: { NODE_OPTIONS: "--import ./spy.js" }, input: "y\n" };
    expect((await project.nero(["init"], options)).stdout).not.toContain("chunk-edits");
    expect([project.read("vite.config.ts"), project.has(SETTINGS)]).toEqual([STOCK, false]);
    expect((await project.nero(["init", "--write"], options)).stdout).toContain("chunk-edits");
    expect(project.read("node_modules/nero/dist/cli.js")).not.toContain("BABEL_PARSER_SYNTAX_ERROR");
  });

  const hasScript = spawnSync("script", ["--version"]).stdout?.includes("util-linux");
  test.skipIf(!hasScript).each([
    ["Enter", "\n", {}, true],
    ["y", "y\n", {}, true],
    ["n", "n\n", {}, false],
    ["Ctrl-D", "\x04", {}, false],
    ["Ctrl-C", "\x03", {}, false],
    ["nobody, in CI", "y\n", { CI: "true" }, false],
  ])("a terminal is offered the edits: %s", async (_, answer, env, edits) => {
    const project = createProject({ "vite.config.ts": STOCK });
    const command = `"${process.execPath}" "${REPOSITORY}/dist/cli.js" init`;
    const child = spawn("script", ["-qec", command, "/dev/null"], { cwd: project.root, env: cleanEnv(env) });
    let screen = "";
    child.stdout.on("data", (chunk) => {
      screen += chunk;
      if (screen.endsWith("[Y/n] ")) child.stdin.write(answer);
    });
    await once(child, "close");
    expect(screen).toContain("Wrote config/app.nero.yml");
    expect(screen.includes("add Nero to vite.config.ts\r\n")).toBe(!env.CI);
    expect([project.read("vite.config.ts") !== STOCK, project.has(SETTINGS)]).toEqual([edits, edits]);
  });
});

import { expect, test } from "vitest";
import { buildClient, buildServer, buildWithRollup, failureOf } from "../support/builds.ts";
import { startDev } from "../support/dev-server.ts";
import { createProject, PAGE, printer } from "../support/project.ts";

const YAML = "title: Shop\ndb: {port: !env/port [PORT, 80], password: !env [PASSWORD, MARKER]}";
const LOGGED = "{ title: 'Shop', db: { port: 80, password: '********' } }\n";
const app = (main, files) =>
  createProject({ "index.html": PAGE, "main.js": main, "app.nero.yml": YAML, ...files });

test("$masked reaches server code through Vite, Rollup and the loader", async () => {
  const project = app('import { $masked } from "./app.nero.yml"; console.log($masked);');
  await buildServer(project);
  await buildWithRollup(project, { target: "server" });
  for (const args of [["server/main.js"], ["out/main.js"], ["--import", "nero/register", "main.js"]])
    expect(await project.must(process.execPath, args)).toBe(LOGGED);
});

test.each([
  ['import settings from "./app.nero.yml"; console.log(settings);', LOGGED],
  ['import { db } from "./app.nero.yml"; console.log(db);', "{ port: 80, password: '********' }\n"],
  ['import { db } from "./app.nero.yml"; console.log(db.password);', "MARKER\n"],
])("with maskLogs, %s prints %j", async (main, printed) => {
  const project = app(main, { "nero.config.js": "export default { maskLogs: true };" });
  await buildServer(project);
  await buildWithRollup(project, { target: "server" });
  for (const args of [["server/main.js"], ["out/main.js"], ["--import", "nero/register", "main.js"]])
    expect(await project.must(process.execPath, args)).toBe(printed);
});

test("maskLogs covers loadConfig too", async () => {
  const project = app('import { loadConfig } from "nero"; console.log(loadConfig("app.nero.yml"));', {
    "nero.config.js": "export default { maskLogs: true };",
  });
  expect(await project.must(process.execPath, ["main.js"])).toBe(LOGGED);
});

test("neither costs a byte when unused, nor in a client", async () => {
  const project = app(printer());
  const minified = { build: { minify: true, sourcemap: false } };
  for (const { output } of [
    await buildServer(project, {}, minified),
    await buildClient(project, { maskLogs: true }, minified),
  ])
    expect(output).not.toMatch(/\*{8}|inspect/);
  await buildWithRollup(project, { target: "server" });
  expect(project.read("out/main.js")).not.toMatch(/\*{8}|inspect|\$masked/);
});

test.each([
  'import { $masked } from "./app.nero.yml"; console.log($masked);',
  'import * as all from "./app.nero.yml"; console.log(all.$masked);',
  'export { $masked } from "./app.nero.yml";',
])("client code is refused: %s", async (main) => {
  const MESSAGE = /\$masked is for server code.* In a browser, use \$public/;
  const project = app(main);
  expect((await failureOf(buildClient(project))).message).toMatch(MESSAGE);
  expect((await failureOf(buildWithRollup(project, { target: "client" }))).message).toMatch(MESSAGE);
  const dev = await startDev(project);
  expect((await dev.request("/main.js")).body).toMatch(MESSAGE);
});

test("$masked is typed", async () => {
  const project = app("", {
    "tsconfig.json": { compilerOptions: { strict: true, noEmit: true, module: "preserve" } },
    "main.ts": `import { $masked } from "./app.nero.yml";
      export const shown: [string, number, string] = [$masked.title, $masked.db.port, $masked.db.password];
      // @ts-expect-error
      $masked.db.host;`,
  });
  await project.nero(["types"]);
  expect(await project.tsc()).toMatchObject({ code: 0, output: "" });
});

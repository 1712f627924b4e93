import { pathToFileURL } from "node:url";
import { loadConfig } from "nero";
import { expect, test, vi } from "vitest";
import { createProject } from "../support/project.ts";

const FILES = {
  "nero.config.js": "export default { tags: { twice: ([n]) => n * 2 } };",
  ".env": "PORT=1\nHOST=file",
  ".env.production": "PORT=2",
  "config/app.nero.yml": `port: !twice [!env/integer PORT]
host: !env/export HOST
db: {pool: 5, url: !uri ["postgres://", !env DB_HOST]}`,
};

test("it reads nero.config and the .env files of the config's project, beneath the given variables", () => {
  const path = createProject(FILES).path("config/app.nero.yml");
  const url = pathToFileURL(path);
  for (const file of [path, url, url.href]) expect(loadConfig(file, { env: {} }).port).toBe(2);
  expect(loadConfig(path, { env: {}, mode: "production" }).port).toBe(4);
  expect(loadConfig(path, { env: { NODE_ENV: "production", PORT: undefined } }).port).toBe(4);
  expect(loadConfig(path, { env: { PORT: "4" } }).port).toBe(8);
  expect(() => loadConfig(path, { env: {}, envDir: false }).port).toThrow("PORT");
});

test("paths in a call count from the working directory", async () => {
  const project = createProject({
    "tags.js": "export default { one: () => 1 };",
    "env/.env": "A=a",
    "config/app.nero.yml": "[!one x, !env A]",
    "main.js": `import { loadConfig } from "nero";
      console.log(JSON.stringify(loadConfig("config/app.nero.yml", { tags: "./tags.js", envDir: "env" })));`,
  });
  expect(await project.json("main.js")).toEqual([1, "a"]);
});

test("a missing variable throws when it is used, and an invalid one at once", () => {
  const path = createProject(FILES).path("config/app.nero.yml");
  const { db } = loadConfig(path, { env: {} });
  expect(db.pool).toBe(5);
  expect(() => db.url).toThrow(/DB_HOST +is not set +db.url\S* +config\/app.nero.yml:3/);
  expect(() => loadConfig(path, { env: { PORT: "x" } })).toThrow("is not an integer");
});

test("only what the config exports is written to the variables", () => {
  const env = {};
  loadConfig(createProject(FILES).path("config/app.nero.yml"), { env });
  expect(env).toEqual({ HOST: "file" });
});

test("warnings are passed on, strict makes them errors, and a misspelt option is refused", () => {
  const path = createProject({ "app.nero.yml": "a: <%= 1 %>" }).path("app.nero.yml");
  const onWarning = vi.fn();
  loadConfig(path, { onWarning });
  expect(onWarning).toHaveBeenCalledOnce();
  expect(() => loadConfig(path, { strict: true })).toThrow("app.nero.yml:1:4");
  expect(() => loadConfig(path, { mod: "test" })).toThrow('Did you mean "mode"?');
});

import { describe, expect, test } from "vitest";
import { createProject } from "../support/project.ts";

const FILES = {
  "app.nero.yml": `title: Shop
token: !env TOKEN
db: {pool: 1, url: !uri ["postgres://", !env/export DB_HOST], ports: [!env/integer [PORT, !env DB_PORT]]}
choice: !if [!env/bool FLAG, a, b]
picked: !ref [db, !env [KEY, pool]]`,
  "main.js": `import settings, { token, $public } from "./app.nero.yml";
    const attempt = (use) => { try { return String(use()); } catch (error) { return error.name + ": " + error.message; } };
    export const seen = [() => $public.title, () => settings.db.pool, () => settings.picked, () => settings.token, () => "" + token,
      () => settings.db.url, () => settings.db.ports[0], () => settings.choice, () => JSON.stringify(settings), () => process.env.DB_HOST].map(attempt);`,
  "worker.js": `import { parentPort } from "node:worker_threads"; parentPort.postMessage((await import("./dist/main.js")).seen);`,
  "run.js": `import { spawnSync } from "node:child_process"; import { once } from "node:events"; import { Worker } from "node:worker_threads";
    import nero from "nero/vite"; import { build, preview } from "vite";
    const config = { logLevel: "silent", plugins: [nero()], build: { ssr: "main.js" }, preview: { host: "127.0.0.1", port: 0 } };
    await (process.env.PREVIEW ? (await preview(config)).close() : build(config));
    const child = spawnSync(process.execPath, ["dist/main.js"]).stderr.toString();
    const [here, [worker]] = [(await import("./dist/main.js")).seen, await once(new Worker("./worker.js"), "message")];
    const [bare] = await once(new Worker("./worker.js", { env: {} }), "message");
    console.log(JSON.stringify({ here, worker, bare, child }));`,
};
const ENV_FILE = "TOKEN=MARKER\nDB_HOST=h\nDB_PORT=1\nFLAG=on";
const app = (files) => createProject({ ...FILES, ...files }, { packages: ["nero", "vite"] });
const lacks = (name) =>
  expect.stringMatching(
    new RegExp(
      `^NeroError: app.nero.yml: 1 variable needs attention\\n  ${name}  is not set.*NERO_ENV_ALL_OPTIONAL`,
      "s",
    ),
  );

describe("code that a build runs", () => {
  test("throws for a missing variable only when its value is used, but a process of its own checks on import", async () => {
    const { here, worker, bare, child } = await app().json("run.js");
    const missing = ["TOKEN", "TOKEN", "DB_HOST", "DB_PORT", "FLAG", "TOKEN"].map(lacks);
    expect(here).toEqual(["Shop", "1", "1", ...missing, "undefined"]);
    expect([worker, bare]).toEqual([here, here]);
    expect(child).toContain("4 variables need attention");
  });

  test("still refuses an invalid variable on import", async () => {
    expect((await app().node("run.js", { PORT: "x" })).stderr).toContain("PORT  is not an integer");
  });

  test("sees the private lines of .env, as a preview does, and they reach no output and no other process", async () => {
    const project = app({ ".env": ENV_FILE });
    for (const env of [{}, { PREVIEW: "1" }]) {
      const { here, worker, child } = await project.json("run.js", env);
      expect([here[3], worker[3], here[5]]).toEqual(["MARKER", "MARKER", "postgres://h"]);
      expect(child).toContain("TOKEN");
    }
    expect(project.readAll("dist")).not.toContain("MARKER");

    project.remove(".env");
    expect((await project.node("run.js", { PREVIEW: "1" })).stderr).toContain("4 variables need attention");
  });
});

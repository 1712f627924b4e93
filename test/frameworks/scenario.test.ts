import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, relative } from "node:path";
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, test } from "vitest";
import { filesIn } from "../support/weight.ts";
import { installApp } from "./app.ts";
import { FRAMEWORKS } from "./frameworks.ts";
import { visit } from "./page.ts";

const CONFIG = "config/app.nero.yml";
const MARKER = "MARKER-";
const WARNING = /\[(plugin:? ?)?nero/;
const NOT_SET = /DATABASE_URL +is not set/;

const kept = process.env.NERO_TEST_APPS;
if (kept) mkdirSync(kept, { recursive: true });
const folder = realpathSync(kept ?? mkdtempSync(join(tmpdir(), "nero-test-")));
afterAll(() => kept || rmSync(folder, { recursive: true, force: true, maxRetries: 5 }));

const get = async (url) => (await fetch(url, { headers: { Accept: "text/html" } })).text();

describe.each(FRAMEWORKS.map((framework) => [framework.name, framework]))("%s", (name, framework) => {
  const { about, output, site, prefix, refreshes, prerenders, scansPages, exits, recordsSizes, startEnv } =
    framework;
  const dotEnv = `DATABASE_URL=postgres://shop:MARKER-password@local-db\n${prefix}API_URL=/local-api\n`;
  const local = { title: "Shop", api: "/local-api", browser: "/local-api", database: "local-db 5" };

  let app;
  beforeAll(async () => {
    app = await installApp(name, folder);
  });
  beforeEach(() => app.reset());
  afterEach(() => expect(app.refusedHosts()).toBe(""));

  const leakConfig = () => app.edit(about, "{ $public as settings }", "settings");
  const builtFilesWith = (text) =>
    filesIn(app.path(output))
      .filter((file) => readFileSync(file).includes(text))
      .map((file) => relative(app.path("."), file));
  const passes = async (script, variables) => {
    const result = await app.run(script, variables);
    expect(result.code, script).toBe(0);
    return result.output;
  };

  /** A server-only value is like any server code: only some frameworks bring its change to the open page. */
  async function followServer(server, page, texts) {
    await expect.poll(() => get(server.url)).toContain(texts.database);
    if (!refreshes) await page.reloadFor(texts.database);
    await page.shows(texts);
  }

  test("dev: hydrates, follows edits, survives a typo, and gives the browser no secret", async () => {
    app.write(".env", dotEnv);
    const server = await app.serve("dev");
    const page = await visit(server.url, { isDev: true });
    await page.shows(local);
    expect(page.errors).toEqual([]);
    expect(await get(`${server.url}/about`)).toContain("/local-api");
    expect(server.output()).not.toMatch(WARNING);

    await app.edit(CONFIG, "Shop", "Store");
    await page.shows({ ...local, title: "Store" });

    const follow = (database) => followServer(server, page, { ...local, title: "Store", database });
    await app.edit(CONFIG, "POOL_SIZE, 5", "POOL_SIZE, 6");
    await follow("local-db 6");

    await app.edit(CONFIG, "!env/integer", "!env/integre");
    await page.says("!env/integer");
    await expect.poll(server.output).toContain("Unknown tag !env/integre");
    const errorPage = await get(server.url);
    await app.edit(CONFIG, "!env/integre [POOL_SIZE, 6]", "!env/integer [POOL_SIZE, 7]");
    await follow("local-db 7");

    const asked = await Promise.all(
      [`/${CONFIG}`, `/${CONFIG}?raw`, `/@fs${app.path(CONFIG)}`, `/_nuxt/@fs${app.path(CONFIG)}`].map(
        (path) => get(server.url + path),
      ),
    );
    const received = [await page.received(), errorPage, ...asked].join("\n");
    expect(received).toContain("Store");
    expect(received.match(/.{0,200}MARKER-.{0,50}/g)).toBeNull();
  });

  test("dev: follows an included file, and goes on reloading after an edit to .env", async () => {
    const part = "config/part.yml";
    app.write(part, app.read(CONFIG));
    app.write(CONFIG, "<<: !include ./part.yml\n");
    app.write(".env", dotEnv);
    const server = await app.serve("dev");
    const page = await visit(server.url, { isDev: true });
    await page.shows(local);

    await app.edit(part, "POOL_SIZE, 5", "POOL_SIZE, 6");
    await followServer(server, page, { ...local, database: "local-db 6" });

    const database = framework.rereadsEnv ? "other-db 6" : "local-db 6";
    if (framework.rereadsEnv) {
      await app.edit(".env", "local-db", "other-db");
      // A page from between the restarts has the new value, but may lack the scripts that would reload it.
      if (framework.restartsTwice) await expect.poll(server.output).toMatch(/(server restarted.*){2}/s);
      await expect.poll(() => get(server.url)).toContain(database);
      await page.reloadFor(database);
      await page.shows({ ...local, database });
    }

    await app.edit(part, "Shop", "Store");
    await page.shows({ ...local, title: "Store", database });
    await expect.poll(() => get(server.url)).toContain("Store");
    expect(await get(`${server.url}/${part}`)).not.toContain(MARKER);
    expect(server.output()).not.toContain("uncaughtException");
  });

  test("dev: names a missing variable in the terminal", async () => {
    const server = await app.serve("dev");
    await expect.poll(server.output).toMatch(NOT_SET);
    // Cloudflare's dev server has given up by now.
    expect(await get(server.url).catch(() => "")).not.toContain(MARKER);
  });

  test("dev: reports a page that leaks the config", async () => {
    app.write(".env", dotEnv);
    await leakConfig();
    const server = await app.serve("dev");
    await expect.poll(() => get(`${server.url}/about`)).toContain("MARKER-password");
    await expect.poll(server.output).toMatch(/db\.url.*\/about|\/about.*db\.url/s);
    expect(server.output()).not.toContain(MARKER);
  });

  test("builds without a secret, and runs with a deployment's variables, but not without them", async () => {
    expect(await passes("build")).not.toMatch(WARNING);
    if (prerenders) expect(builtFilesWith("Shop")).toContainEqual(expect.stringMatching(/about.*\.html$/));
    expect(builtFilesWith(MARKER).filter((file) => file.startsWith(site))).toEqual([]);

    const deployment = {
      DATABASE_URL: "postgres://shop:MARKER-other@live-db",
      [`${prefix}API_URL`]: "/live-api",
    };
    const server = await app.serve("start", { ...startEnv, ...deployment });
    const page = await visit(server.url);
    await page.shows({ title: "Shop", api: "/live-api", browser: "/live-api", database: "live-db 5" });
    expect(page.errors).toEqual([]);
    expect(await page.received()).not.toContain(MARKER);
    await server.stop();

    const refused = await app.serve("start", startEnv);
    await expect.poll(refused.output).toMatch(NOT_SET);
    if (exits) await expect.poll(refused.exitCode).toBe(1);
    else expect((await fetch(refused.url)).status).toBe(500);

    if (recordsSizes)
      expect((await app.run(`nero inject ${output}`, deployment)).output).toContain("has recorded the size");
  });

  if (prerenders)
    test("fails by name to prerender a page that needs a missing secret", async () => {
      await leakConfig();
      const { code, output } = await app.run("build");
      expect(code).not.toBe(0);
      expect(output).toMatch(NOT_SET);
      expect(output).toContain("NERO_ENV_ALL_OPTIONAL");
    });

  test("builds and previews with .env alone, finds a prerendered leak, and passes the checks", async () => {
    app.write(".env", dotEnv);
    await leakConfig();
    const log = await passes("build");
    if (prerenders && scansPages) expect(log).toMatch(/db\.url.*about/);
    const holders = builtFilesWith("MARKER-password");
    expect(holders.filter((file) => !/about|\.dev\.vars$/.test(file))).toEqual([]);

    const server = await app.serve("preview");
    await (await visit(server.url)).shows(local);
    await server.stop();

    const scan = await app.run(`nero scan ${site}`);
    expect(scan.code).toBe(prerenders ? 1 : 0);
    if (prerenders) expect(scan.output).toMatch(/db\.url/);
    expect(scan.output).not.toContain(MARKER);

    for (const check of ["typecheck", "nero types --check", "nero check"]) await passes(check);
  });

  if (name === "nuxt")
    test("names a flag that nuxt build has, where its copy of .env overrules the mode's file", async () => {
      app.write(".env", dotEnv);
      app.write(".env.staging", "VITE_API_URL=/staging-api");
      const log = await passes("nuxt build", { NERO_MODE: "staging" });
      expect(log).toMatch(/process.env holds VITE_API_URL.*--dotenv/);
      expect(log).not.toContain("--mode");
      expect(await passes("nuxt build --dotenv .env.staging", { NERO_MODE: "staging" })).not.toMatch(WARNING);
      expect(builtFilesWith("/local-api")).toEqual([]);
      expect(builtFilesWith("/staging-api")).not.toEqual([]);
    });

  if (name === "nuxt")
    test("declares on prepare, takes its options, and generates a site for inject", async () => {
      await app.edit("nuxt.config.ts", "devtools:", 'nero: { public: "DATABASE_URL" }, devtools:');
      app.write(
        "server/api/pool.ts",
        'import { pool } from "~~/config/app.nero.yml?root=db&nero"; export default defineEventHandler(() => pool);',
      );
      await passes("nuxt prepare");
      expect(app.read("config/app.nero.d.yml.ts")).toContain("title: string");

      await passes("nuxt generate", { DATABASE_URL: "postgres://open-db" });
      expect(app.read(`${site}/index.html`)).toContain('{"DATABASE_URL":"postgres://open-db"}');
      await passes(`nero inject ${site}`, { VITE_API_URL: "/injected" });
      expect(app.read(`${site}/index.html`).match(/id="nero-env">.*?</g)).toEqual([
        'id="nero-env">{"VITE_API_URL":"/injected"}<',
      ]);
    });
});

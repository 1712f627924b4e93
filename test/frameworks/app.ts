import * as fs from "node:fs";
import { delimiter, join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { expect, inject, onTestFailed, onTestFinished, vi } from "vitest";
import { installProgram } from "../support/conda.ts";
import { freePort } from "../support/free-port.ts";
import { cleanEnv } from "../support/project.ts";
import { startCommand } from "./command.ts";

/** The newest Node that a framework asks for. */
const NODE = "nodejs=24";
/** Pins the apps' indirect dependencies without a lock file. Move it when you raise a version. */
const PUBLISHED_BEFORE = "2026-12-19";

const OFFLINE = {
  DO_NOT_TRACK: "1",
  ASTRO_TELEMETRY_DISABLED: "1",
  ASTRO_DISABLE_UPDATE_CHECK: "true",
  NUXT_TELEMETRY_DISABLED: "1",
  WRANGLER_SEND_METRICS: "false",
  WRANGLER_SEND_ERROR_REPORTS: "false",
  CLOUDFLARE_CF_FETCH_ENABLED: "false",
  NODE_OPTIONS: `--require ${JSON.stringify(join(import.meta.dirname, "loopback-only.cjs"))}`,
};

/** Installs an app of `apps/` into `folder`. A `node_modules` that is there already is used again. */
export async function installApp(name, folder) {
  const root = join(folder, name);
  const path = (file) => join(root, file);
  const refusedHosts = join(folder, `${name}.refused`);
  const PATH = [path("node_modules/.bin"), join(folder, "node/bin"), process.env.PATH].join(delimiter);
  const read = (file) => fs.readFileSync(path(file), "utf8");

  async function npmInstall(args) {
    const line = `npm install --prefix . --no-audit --no-fund --no-update-notifier --prefer-offline ${args}`;
    const { code, output } = await startCommand(line, { cwd: root, env: cleanEnv({ PATH }) }).ended;
    expect(code, output).toBe(0);
  }

  const removeCache = (cache) => fs.rmSync(path(`node_modules/${cache}`), { recursive: true, force: true });

  /** Puts the sources back, and removes whatever a test or a build has left. */
  function reset() {
    for (const entry of fs.readdirSync(root))
      if (entry !== "node_modules") fs.rmSync(path(entry), { recursive: true, maxRetries: 5 });
    for (const cache of [".vite", ".cache"]) removeCache(cache);
    fs.cpSync(join(import.meta.dirname, "apps", name), root, { recursive: true });
    fs.writeFileSync(refusedHosts, "");
  }

  function start(line, variables) {
    const env = cleanEnv({ PATH, ...OFFLINE, REFUSED_HOSTS: refusedHosts, ...variables });
    const command = startCommand(line, { cwd: root, env });
    onTestFinished(command.stop);
    onTestFailed(() => console.log(`$ ${line}\n${command.output()}`));
    return command;
  }

  fs.mkdirSync(root, { recursive: true });
  if (!fs.existsSync(join(folder, "node/bin/node"))) await installProgram(join(folder, "node"), NODE);
  reset();
  fs.rmSync(path("node_modules/nero"), { recursive: true, force: true });
  await npmInstall(`--ignore-scripts --before ${PUBLISHED_BEFORE}`);
  await npmInstall(`--ignore-scripts --no-save ${JSON.stringify(inject("tarball"))}`);
  const { scripts } = JSON.parse(read("package.json"));

  return {
    path,
    read,
    reset,
    refusedHosts: () => fs.readFileSync(refusedHosts, "utf8"),
    write: (file, text) => fs.writeFileSync(path(file), text),
    async edit(file, from, to) {
      // Vite's watcher drops a change that follows another within 50 ms, and no event says that they are over.
      await setTimeout(100);
      expect(read(file)).toContain(from);
      fs.writeFileSync(path(file), read(file).replace(from, to));
    },
    /** Runs a script of the app's package.json, or a command line, to its end. */
    run: (script, variables) => start(scripts[script] ?? script, variables).ended,
    /** Starts a script's server on a free port, and waits until it answers or has given up. */
    async serve(script, variables) {
      const port = await freePort();
      // A server that was killed leaves its lock here, and counts as alive until the system has reaped it.
      removeCache(".vite");
      // Vite and the frameworks' own commands take flags. A built server reads variables.
      const flags = /^\S+ (dev|preview)$/.test(scripts[script]) ? ` --host 127.0.0.1 --port ${port}` : "";
      const command = start(scripts[script] + flags, { HOST: "127.0.0.1", PORT: port, ...variables });
      const url = `http://127.0.0.1:${port}`;
      await vi.waitUntil(() => command.exitCode() !== null || answers(url), { timeout: 120_000 });
      return { ...command, url };
    },
  };
}

/** Nuxt listens at once, and says 503 while it is starting. */
function answers(url) {
  return fetch(url, { headers: { Accept: "text/html" } }).then(
    ({ status }) => status !== 503,
    () => false,
  );
}

import { AsyncLocalStorage } from "node:async_hooks";
import { EventEmitter, on } from "node:events";
import { get } from "node:http";
import { createServer, mergeConfig } from "vite";
import { onTestFinished, vi } from "vitest";
import { openPage } from "./browser.ts";
import { viteConfig } from "./builds.ts";
import { isWatching } from "./watcher.ts";

/** A real dev server on loopback, with a record of what it sends to each environment. */
export async function startDev(project, options, config = {}) {
  const events = new EventEmitter();
  const sent = { client: [], ssr: [] };
  // Updates of several files may overlap, and Vite does not say which one has ended.
  const updating = new AsyncLocalStorage();
  const observer = {
    name: "observer",
    enforce: "pre",
    configureServer(server) {
      for (const [name, { hot }] of Object.entries(server.environments)) {
        const send = hot.send.bind(hot);
        hot.send = (payload, ...rest) => {
          if (["update", "full-reload", "error"].includes(payload.type)) sent[name].push(payload.type);
          return send(payload, ...rest);
        };
      }
      events.emit("configured");
    },
    hotUpdate({ file }) {
      updating.enterWith(file);
    },
  };
  const server = {
    host: "127.0.0.1",
    port: 0,
    // The watcher drops a change that follows another within 50 ms, unless it waits for writes to finish.
    watch: { awaitWriteFinish: { stabilityThreshold: 20, pollInterval: 10 } },
    async hotUpdateEnvironments(server, update) {
      await Promise.all(Object.values(server.environments).map(update));
      events.emit("handled", updating.getStore());
    },
  };
  const inline = viteConfig(
    project,
    options,
    mergeConfig({ mode: "development", server, plugins: [observer] }, config),
  );
  const vite = await createServer(inline);
  onTestFinished(() => vite.close());
  // Under bundledDev, Rolldown does the watching.
  const watching = () =>
    until(() => vite.config.experimental.bundledDev || isWatching(vite.watcher, vite.config.root));
  await Promise.all([vite.listen(), watching()]);
  const url = () => vite.resolvedUrls.local[0];

  return {
    vite,
    sent,
    url,
    /** Opens the app, and waits until the page can hear the server. */
    async open() {
      const page = await openPage(url());
      await page.connected;
      return page;
    },
    log: () => inline.customLogger.messages.join("\n"),
    ssr: (file = "/main.js") => vite.environments.ssr.runner.import(file),
    /** Makes a change and waits until the server has dealt with it. */
    async change(file, action) {
      const handled = next(events, "handled", (changed) => changed === project.path(file));
      action();
      await handled;
    },
    edit(file, content) {
      return this.change(file, () => project.write(file, content));
    },
    /** Makes a change that restarts the server, and waits until it is back. */
    async restartWith(file, content) {
      const restarting = next(events, "configured");
      project.write(file, content);
      await restarting;
      // This joins the restart that is under way.
      await vite.restart();
      await watching();
    },
    /** A request with its path sent as it is written. */
    request(path, headers = {}) {
      return new Promise((resolve, reject) => {
        get({ host: "127.0.0.1", port: new URL(url()).port, path, headers }, async (response) =>
          resolve({ status: response.statusCode, body: Buffer.concat(await response.toArray()).toString() }),
        ).on("error", reject);
      });
    },
  };
}

/** The next event that passes the test. It listens from the moment of the call. */
export async function next(emitter, name, test = () => true) {
  for await (const [value] of on(emitter, name)) if (test(value)) return value;
}

/** For what a server does without an event, such as writing a log line. The limit is for a test that has failed. */
export const until = (isDone) => vi.waitUntil(isDone, { timeout: 30_000, interval: 10 });

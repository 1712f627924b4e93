// Does one contender's work in a process of its own, so that its peak memory is its own.
import { writeFileSync } from "node:fs";
import type { Plugin } from "rollup";
import { BEYOND_LIMITS, MULTIPLYING, WITHIN_LIMITS } from "../test/support/large-configs.ts";
import { configText } from "./configs.ts";

export type Bundler = "Vite" | "Rollup";
export type Contender = "nero" | "plugin-yaml" | "none";

export type Job =
  | { kind: "build"; bundler: Bundler; contender: Contender; lines?: number; tagged?: boolean }
  | { kind: "within"; name: string; size: number }
  | { kind: "multiplying"; name: string; size: number }
  | { kind: "beyond"; name: string };

export interface Sample {
  time: number;
  /** The peak resident size of the process so far. */
  memory: number;
  /** The resident size before its first piece of work. */
  idle: number;
}

type Work = (seed: number) => Promise<() => unknown>;

async function pluginFactory(bundler: Bundler, contender: Contender): Promise<() => unknown> {
  if (contender === "none") return () => [];
  if (contender === "nero")
    return (await (bundler === "Vite" ? import("nero/vite") : import("nero/rollup"))).nero;
  return (await import("@rollup/plugin-yaml")).default;
}

async function builder(bundler: Bundler): Promise<(plugins: Plugin[]) => Promise<unknown>> {
  if (bundler === "Rollup") {
    const { rollup } = await import("rollup");
    return async (plugins) => (await rollup({ input: "src/main.js", plugins })).write({ dir: "dist" });
  }
  const { build } = await import("vite");
  return (plugins) =>
    build({ configFile: false, logLevel: "silent", plugins: plugins as [], build: { ssr: "src/main.js" } });
}

async function prepare(job: Job): Promise<Work> {
  if (job.kind === "build") {
    const [plugin, build] = [await pluginFactory(job.bundler, job.contender), await builder(job.bundler)];
    return async (seed) => {
      if (job.lines) writeFileSync("src/app.nero.yml", configText(job.lines, seed, job.tagged));
      return () => build([plugin() as Plugin]);
    };
  }
  if (job.kind === "multiplying") {
    const [plugin, build] = [await pluginFactory("Vite", "nero"), await builder("Vite")];
    writeFileSync("src/app.nero.yml", MULTIPLYING[job.name]?.[0](job.size) ?? "[");
    return async () => () => build([plugin() as Plugin]);
  }
  const parser = (await import("nero")).createParser({ env: {} });
  const [write, limit] = job.kind === "beyond" ? (BEYOND_LIMITS[job.name] ?? []) : [];
  const text = job.kind === "within" ? WITHIN_LIMITS[job.name]?.[0](job.size) : write?.();
  return async () => () => {
    const [error] = parser.parse(text ?? "[").errors;
    if (limit ? !error?.message.includes(limit) : error) throw new Error(`${job.name}: ${error?.message}`);
  };
}

const work = await prepare(JSON.parse(process.argv[2] ?? ""));
const idle = process.memoryUsage.rss();
process.on("message", async (seed: number) => {
  const run = await work(seed);
  const start = performance.now();
  await run();
  const time = performance.now() - start;
  process.send?.({ time, idle, memory: process.resourceUsage().maxRSS * 1024 } satisfies Sample);
});
process.send?.("ready");

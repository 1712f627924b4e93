// Does one contender's work in a process of its own, so that its peak memory is its own.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import type { Plugin } from "rollup";
import { BEYOND_LIMITS, MULTIPLYING, WITHIN_LIMITS } from "../test/support/large-configs.ts";
import { CONFIG_FILE, configText } from "./configs.ts";
import type { Files } from "./folders.ts";

export type Bundler = "Vite" | "Rollup";
export type Contender = "nero" | "plugin-yaml" | "none";
export type Side = "client" | "server";

/** `files` are those of the folder that it runs in. */
export type Job = { files?: Files } & (
  | { kind: "build"; bundler: Bundler; contender: Contender; side: Side; lines?: number; tagged?: boolean }
  | { kind: "within"; name: string; size: number }
  | { kind: "multiplying"; name: string; size: number }
  | { kind: "beyond"; name: string }
);

export interface Sample {
  time: number;
  /** The peak resident size of the process so far. */
  memory: number;
  /** The resident size before its first piece of work. */
  idle: number;
}

type Work = (seed: number) => Promise<() => unknown>;

async function pluginFactory(bundler: Bundler, contender: Contender, target: Side): Promise<() => unknown> {
  if (contender === "none") return () => [];
  if (contender === "plugin-yaml") return (await import("@rollup/plugin-yaml")).default;
  if (bundler === "Vite") return (await import("nero/vite")).nero;
  const { nero } = await import("nero/rollup");
  return () => nero({ target });
}

async function builder(bundler: Bundler, contender: Contender, side: Side): Promise<() => Promise<unknown>> {
  const plugin = await pluginFactory(bundler, contender, side);
  if (bundler === "Rollup") {
    const { rollup } = await import("rollup");
    return async () => {
      const bundle = await rollup({ input: "src/main.js", plugins: [plugin() as Plugin] });
      await bundle.write({ dir: "dist" });
      await bundle.close();
    };
  }
  const { build } = await import("vite");
  const ssr = side === "server" && "src/main.js";
  return () => build({ configFile: false, logLevel: "silent", plugins: [plugin() as []], build: { ssr } });
}

async function prepare(job: Job): Promise<Work> {
  if (job.kind === "build") {
    const build = await builder(job.bundler, job.contender, job.side);
    return async (seed) => {
      if (job.lines) writeFileSync(CONFIG_FILE, configText(job.lines, seed, job.tagged));
      return build;
    };
  }
  if (job.kind === "multiplying") {
    const build = await builder("Vite", "nero", "server");
    writeFileSync(CONFIG_FILE, MULTIPLYING[job.name]?.[0](job.size) ?? "[");
    return async () => build;
  }
  const parser = (await import("nero")).createParser({ env: {} });
  const [write, limit] = job.kind === "beyond" ? (BEYOND_LIMITS[job.name] ?? []) : [];
  const text = job.kind === "within" ? WITHIN_LIMITS[job.name]?.[0](job.size) : write?.();
  return async () => () => {
    const [error] = parser.parse(text ?? "[").errors;
    if (limit ? !error?.message.includes(limit) : error) throw new Error(`${job.name}: ${error?.message}`);
  };
}

/** On Linux, `maxRSS` starts at the size of the process that forked this one. */
function peakMemory(): number {
  const status = existsSync("/proc/self/status") ? readFileSync("/proc/self/status", "utf8") : "";
  return Number(/^VmHWM:\s*(\d+)/m.exec(status)?.[1] ?? process.resourceUsage().maxRSS) * 1024;
}

const work = await prepare(JSON.parse(process.argv[2] ?? ""));
const idle = process.memoryUsage.rss();
process.on("message", async (seed: number) => {
  const run = await work(seed);
  const start = performance.now();
  await run();
  const time = performance.now() - start;
  process.send?.({ time, idle, memory: peakMemory() } satisfies Sample);
});
process.send?.("ready");

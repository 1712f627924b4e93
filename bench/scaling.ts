import { BEYOND_LIMITS, MULTIPLYING, WITHIN_LIMITS } from "../test/support/large-configs.ts";
import { CONFIG_APP } from "./folders.ts";
import { race } from "./race.ts";
import { medianRatio, megabytes, milliseconds, type Table, times } from "./report.ts";
import type { Job } from "./worker.ts";

export async function scaling(): Promise<Table> {
  const rows: string[][] = [];
  async function compare(name: string, size: number, job: (size: number) => Job): Promise<void> {
    const [large, small] = await race([job(size), job(size / 10)], { rounds: 3, warmUps: 1 });
    rows.push([
      name,
      milliseconds(large.times),
      times(medianRatio(large.times, small.times)),
      megabytes(large.growth),
      times(large.growth / small.growth),
    ]);
  }

  const files = CONFIG_APP;
  for (const bundler of ["Vite", "Rollup"] as const) {
    const job = (lines: number): Job => ({
      kind: "build",
      bundler,
      contender: "nero",
      side: "server",
      lines,
      tagged: true,
      files,
    });
    await compare(`${bundler}, 100,000 lines with tags`, 100_000, job);
  }
  for (const [name, [, size]] of Object.entries(WITHIN_LIMITS)) {
    await compare(`${name} (${size.toLocaleString("en")})`, size, (size) => ({ kind: "within", name, size }));
  }
  for (const [name, [, size]] of Object.entries(MULTIPLYING)) {
    await compare(`Vite, ${name} (${size.toLocaleString("en")})`, size, (size) => ({
      kind: "multiplying",
      name,
      size,
      files,
    }));
  }
  return {
    title: "Ten times the input",
    columns: ["Input", "Time", "Time / a tenth", "Memory above idle", "Memory / a tenth"],
    rows,
  };
}

export async function limits(): Promise<Table> {
  const rows: string[][] = [];
  for (const name of Object.keys(BEYOND_LIMITS)) {
    const [result] = await race([{ kind: "beyond", name }], { rounds: 1, warmUps: 0, heapMegabytes: 512 });
    rows.push([name, milliseconds(result.times), megabytes(result.memory)]);
  }
  return {
    title: "Refusals, in a fresh process with a 512 MB heap",
    columns: ["Input", "Time", "Peak memory"],
    rows,
  };
}

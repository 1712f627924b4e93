import { BEYOND_LIMITS, MULTIPLYING, WITHIN_LIMITS } from "../test/support/large-configs.ts";
import { CONFIG_APP } from "./builds.ts";
import { race } from "./race.ts";
import { medianRatio, megabytes, milliseconds, table, times } from "./report.ts";
import type { Job } from "./worker.ts";

export async function scaling(): Promise<void> {
  const row = table(
    "Ten times the input",
    ...["Input", "Time", "Time / a tenth", "Memory above idle", "Memory / a tenth"],
  );
  async function compare(name: string, size: number, job: (size: number) => Job): Promise<void> {
    const [large, small] = await race([job(size), job(size / 10)], {
      rounds: 7,
      warmUps: 2,
      files: CONFIG_APP,
    });
    row(
      name,
      milliseconds(large.times),
      times(medianRatio(large.times, small.times)),
      megabytes(large.growth),
      times(large.growth / small.growth),
    );
  }

  for (const bundler of ["Vite", "Rollup"] as const) {
    const job = (lines: number): Job => ({ kind: "build", bundler, contender: "nero", lines, tagged: true });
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
    }));
  }
}

export async function limits(): Promise<void> {
  const row = table("Refusals, in a fresh process with a 512 MB heap", "Input", "Time", "Peak memory");
  for (const name of Object.keys(BEYOND_LIMITS)) {
    const [result] = await race([{ kind: "beyond", name }], { rounds: 1, warmUps: 0, heapMegabytes: 512 });
    row(name, milliseconds(result.times), megabytes(result.memory));
  }
}

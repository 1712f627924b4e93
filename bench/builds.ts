import { race } from "./race.ts";
import { medianRatio, megabytes, milliseconds, table, times } from "./report.ts";
import type { Bundler, Contender, Job } from "./worker.ts";

const BUNDLERS: Bundler[] = ["Vite", "Rollup"];

export const CONFIG_APP: Record<string, string> = {
  "src/main.js": 'import config from "./app.nero.yml"; console.log(config);',
};

export async function builds(): Promise<void> {
  const row = table(
    "A build of one config with fresh content (targets: 1.2× the bare plugin's time, 1.5× its memory)",
    ...["Build", "Nero", "Peak memory", "Time / bare", "Memory / bare", "Time / plugin-yaml"],
  );
  for (const bundler of BUNDLERS) {
    for (const lines of [100, 1000, 10_000]) {
      const job = (contender: Contender): Job => ({ kind: "build", bundler, contender, lines });
      const [nero, bare, peer] = await race([job("nero"), job("bare"), job("plugin-yaml")], {
        rounds: lines < 10_000 ? 60 : 20,
        warmUps: 10,
        files: CONFIG_APP,
      });
      row(
        `${bundler}, ${lines.toLocaleString("en")} lines`,
        milliseconds(nero.times),
        megabytes(nero.memory),
        times(medianRatio(nero.times, bare.times), 1.2),
        times(nero.memory / bare.memory, 1.5),
        times(medianRatio(nero.times, peer.times)),
      );
    }
  }
}

export async function unrelatedApp(): Promise<void> {
  const modules = Array.from({ length: 1000 }, (_, index): [string, string] => {
    const children = [2 * index + 1, 2 * index + 2].filter((child) => child < 1000);
    const imports = children.map((child) => `import { f${child} } from "./m${child}.js";\n`).join("");
    const calls = children.map((child) => ` + f${child}(x + 1)`).join("");
    return [`src/m${index}.js`, `${imports}export function f${index}(x) { return x * ${index}${calls}; }`];
  });
  const files = { ...Object.fromEntries(modules), "src/main.js": 'export { f0 } from "./m0.js";' };

  const row = table(
    "A 1,000-module app with no config (target: 1.02×)",
    "Build",
    "Without Nero",
    "With / without",
  );
  for (const bundler of BUNDLERS) {
    const job = (contender: Contender): Job => ({ kind: "build", bundler, contender });
    const [nero, none] = await race([job("nero"), job("none")], { rounds: 100, warmUps: 10, files });
    row(bundler, milliseconds(none.times), times(medianRatio(nero.times, none.times), 1.02));
  }
}

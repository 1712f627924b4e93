import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { configText } from "./configs.ts";
import { BENCH, createFolder } from "./folders.ts";
import { race } from "./race.ts";
import { medianRatio, milliseconds, table, times } from "./report.ts";
import type { Bundler, Contender, Job } from "./worker.ts";

const BUNDLERS: Bundler[] = ["Vite", "Rollup"];

export const CONFIG_APP: Record<string, string> = {
  "src/main.js": 'import config from "./app.nero.yml"; console.log(config);',
};

const LINES = [100, 1000, 10_000];
const label = (name: string, lines: number): string => `${name}, ${lines.toLocaleString("en")} lines`;

export async function builds(): Promise<void> {
  const row = table(
    "A warm build of one config with fresh content",
    "Build",
    "Nero",
    "plugin-yaml",
    "Time / plugin-yaml",
    "Memory / plugin-yaml",
  );
  for (const bundler of BUNDLERS) {
    for (const lines of LINES) {
      const job = (contender: Contender): Job => ({ kind: "build", bundler, contender, lines });
      const [nero, peer] = await race([job("nero"), job("plugin-yaml")], {
        rounds: lines < 10_000 ? 80 : 30,
        warmUps: 10,
        files: CONFIG_APP,
      });
      row(
        label(bundler, lines),
        milliseconds(nero.times),
        milliseconds(peer.times),
        times(medianRatio(nero.times, peer.times)),
        times(nero.memory / peer.memory),
      );
    }
  }
}

/** What users feel: Node starts, loads Vite and the plugin, and builds once. */
export async function freshBuilds(): Promise<void> {
  const vite = join(BENCH, "../node_modules/vite/bin/vite.js");
  const row = table("`vite build` as a fresh process", "Build", "Nero", "plugin-yaml", "Nero / plugin-yaml");
  for (const lines of LINES) {
    const contenders = ["nero/vite", "@rollup/plugin-yaml"].map((plugin) => ({
      cwd: createFolder({
        ...CONFIG_APP,
        "index.html": '<script type="module" src="/src/main.js"></script>',
        "vite.config.js": `import plugin from "${plugin}"; export default { plugins: [plugin()], logLevel: "silent" };`,
      }),
      samples: [] as number[],
    }));
    for (let round = -2; round < 30; round++) {
      for (const { cwd, samples } of round % 2 ? contenders.toReversed() : contenders) {
        writeFileSync(join(cwd, "src/app.nero.yml"), configText(lines, round + 2));
        const start = performance.now();
        execFileSync(process.execPath, [vite, "build"], { cwd });
        if (round >= 0) samples.push(performance.now() - start);
      }
    }
    const [ours = [], theirs = []] = contenders.map(({ samples }) => samples);
    row(label("Vite", lines), milliseconds(ours), milliseconds(theirs), times(medianRatio(ours, theirs)));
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

  const row = table("A 1,000-module app with no config", "Build", "Without Nero", "With / without");
  for (const bundler of BUNDLERS) {
    const job = (contender: Contender): Job => ({ kind: "build", bundler, contender });
    const [nero, none] = await race([job("nero"), job("none")], { rounds: 100, warmUps: 10, files });
    row(bundler, milliseconds(none.times), times(medianRatio(nero.times, none.times)));
  }
}

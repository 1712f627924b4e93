import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { CONFIG_FILE, configText } from "./configs.ts";
import { appAfterInit, BENCH, createFolder, type Files } from "./folders.ts";
import { type Command, race, raceCommands } from "./race.ts";
import { medianRatio, milliseconds, type Table, times } from "./report.ts";
import type { Bundler, Contender, Job, Side } from "./worker.ts";

const BUNDLERS: Bundler[] = ["Vite", "Rollup"];
const LINES = [100, 1000, 10_000];
const label = (name: string, lines: number): string => `${name}, ${lines.toLocaleString("en")} lines`;

export async function builds(): Promise<Table> {
  const files = appAfterInit();
  const rows: string[][] = [];
  for (const bundler of BUNDLERS) {
    for (const lines of LINES) {
      const compare = (side: Side): ReturnType<typeof race<[Job, Job]>> => {
        const job = (contender: Contender): Job => ({
          kind: "build",
          bundler,
          contender,
          side,
          lines,
          files,
        });
        return race([job("nero"), job("plugin-yaml")], { rounds: lines < 10_000 ? 60 : 20, warmUps: 10 });
      };
      const [nero, peer] = await compare("client");
      const [server, serverPeer] = await compare("server");
      rows.push([
        label(bundler, lines),
        milliseconds(nero.times),
        milliseconds(peer.times),
        times(medianRatio(nero.times, peer.times)),
        times(nero.memory / peer.memory),
        times(medianRatio(server.times, serverPeer.times)),
      ]);
    }
  }
  return {
    title: "A warm build of one config with fresh content",
    columns: ["Client build", "Nero", "plugin-yaml", "Time ratio", "Memory ratio", "Time ratio of SSR"],
    rows,
  };
}

/** What users feel: Node starts, loads Vite and the plugin, and builds once. */
export function viteBuild(plugin: "nero/vite" | "@rollup/plugin-yaml", files: Files): Command {
  const config = `import plugin from "${plugin}"; export default { plugins: [plugin()], logLevel: "silent" };`;
  return {
    cwd: createFolder({ ...files, "vite.config.js": config }),
    args: [join(BENCH, "../node_modules/vite/bin/vite.js"), "build"],
  };
}

export async function freshBuilds(): Promise<Table> {
  const files = appAfterInit();
  const rows = LINES.map((lines) => {
    const [ours = [], theirs = []] = raceCommands(
      [viteBuild("nero/vite", files), viteBuild("@rollup/plugin-yaml", files)],
      18,
      (cwd, round) => writeFileSync(join(cwd, CONFIG_FILE), configText(lines, round)),
    );
    return [label("Vite", lines), milliseconds(ours), milliseconds(theirs), times(medianRatio(ours, theirs))];
  });
  return {
    title: "`vite build` as a fresh process",
    columns: ["Client build", "Nero", "plugin-yaml", "Time ratio"],
    rows,
  };
}

export async function unrelatedApp(): Promise<Table> {
  const modules = Array.from({ length: 1000 }, (_, index): [string, string] => {
    const children = [2 * index + 1, 2 * index + 2].filter((child) => child < 1000);
    const imports = children.map((child) => `import { f${child} } from "./m${child}.js";\n`).join("");
    const calls = children.map((child) => ` + f${child}(x + 1)`).join("");
    return [`src/m${index}.js`, `${imports}export function f${index}(x) { return x * ${index}${calls}; }`];
  });
  const main = 'import { f0 } from "./m0.js"; console.log(f0);';
  const files = { ...appAfterInit(), ...Object.fromEntries(modules), "src/main.js": main };

  const rows: string[][] = [];
  for (const bundler of BUNDLERS) {
    const job = (contender: Contender): Job => ({ kind: "build", bundler, contender, side: "client", files });
    const [nero, none] = await race([job("nero"), job("none")], {
      rounds: bundler === "Vite" ? 30 : 12,
      warmUps: 4,
    });
    rows.push([bundler, milliseconds(none.times), times(medianRatio(nero.times, none.times))]);
  }
  return {
    title: "A 1,000-module app that imports no config",
    columns: ["Client build", "Without Nero", "With / without"],
    rows,
  };
}

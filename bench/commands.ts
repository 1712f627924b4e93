import { parse } from "nero";
import { configText } from "./configs.ts";
import { appAfterInit, CLI, createFolder } from "./folders.ts";
import { raceCommands } from "./race.ts";
import { medianRatio, milliseconds, type Table, times } from "./report.ts";

const EMPTY_HOOK = 'import { register } from "node:module"; register("./hooks.js", import.meta.url);';

export async function loader(): Promise<Table> {
  const cwd = createFolder({
    "empty-hook.js": EMPTY_HOOK,
    "hooks.js": "export const load = (url, context, next) => next(url, context);",
    "app.json": JSON.stringify(parse(configText(100, 1))),
    "plain.nero.yml": configText(100, 1),
    "tagged.nero.yml": configText(100, 1, true),
    "json.js": 'import "./app.json" with { type: "json" };',
    "plain.js": 'import "./plain.nero.yml";',
    "tagged.js": 'import "./tagged.nero.yml";',
  });
  const scripts = {
    "JSON, under an empty hook": ["./empty-hook.js", "json.js"],
    "JSON, under the loader": ["nero/register", "json.js"],
    "a config": ["nero/register", "plain.js"],
    "a config with tags": ["nero/register", "tagged.js"],
  };
  const runs = raceCommands(
    Object.values(scripts).map((args) => ({ cwd, args: ["--import", ...args] })),
    15,
  );
  return {
    title: "A Node script that imports 100 lines",
    columns: ["Import", "Whole process", "Over the empty hook"],
    rows: rowsOf(Object.keys(scripts), runs),
  };
}

export async function check(): Promise<Table> {
  const { "nero.config.ts": options = "", ...app } = appAfterInit();
  const projects = {
    none: app,
    "that of `nero init`": { ...app, "nero.config.ts": options },
    "one with code, in jiti's cache": {
      ...app,
      "nero.config.ts": "export default { strict: !process.env.LAX };",
    },
  };
  const args = [CLI, "check", "--mode", "test"];
  const runs = raceCommands(
    Object.values(projects).map((files) => ({ cwd: createFolder(files), args })),
    15,
  );
  return {
    title: "`nero check` of the starter config",
    columns: ["`nero.config.ts`", "`nero check`", "Over none"],
    rows: rowsOf(Object.keys(projects), runs),
  };
}

function rowsOf(names: string[], runs: number[][]): string[][] {
  return runs.map((own, index) => [
    names[index] ?? "",
    milliseconds(own),
    times(medianRatio(own, runs[0] ?? [])),
  ]);
}

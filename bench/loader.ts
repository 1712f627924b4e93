import { execFileSync } from "node:child_process";
import { parse } from "nero";
import { configText } from "./configs.ts";
import { createFolder } from "./folders.ts";
import { medianRatio, milliseconds, table, times } from "./report.ts";

const ROUNDS = 41;

const EMPTY_HOOK = 'import { register } from "node:module"; register("./hooks.js", import.meta.url);';

export async function loader(): Promise<void> {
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
  const contenders = [
    ["JSON, under an empty hook", "./empty-hook.js", "json.js"],
    ["JSON, under the loader", "nero/register", "json.js"],
    ["a config", "nero/register", "plain.js"],
    ["a config with tags", "nero/register", "tagged.js"],
  ].map(([name = "", ...args]) => ({ name, args, runs: [] as number[] }));

  for (let round = 0; round < ROUNDS; round++) {
    for (const { args, runs } of round % 2 ? contenders.toReversed() : contenders) {
      const start = performance.now();
      execFileSync(process.execPath, ["--import", ...args], { cwd });
      runs.push(performance.now() - start);
    }
  }
  const row = table("A Node script that imports 100 lines", "Import", "Whole process", "Over the empty hook");
  for (const { name, runs } of contenders)
    row(name, milliseconds(runs), times(medianRatio(runs, contenders[0]?.runs ?? [])));
}

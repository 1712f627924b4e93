// `npm run bench` runs every suite, and `npm run bench -- builds hot` the named ones.
// With `--write`, the tables also replace those of docs/performance.md.
import { readFileSync, writeFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { parseArgs } from "node:util";
import { realisticApp } from "./app.ts";
import { builds, freshBuilds, unrelatedApp } from "./builds.ts";
import { check, loader } from "./commands.ts";
import { keystrokes } from "./editor.ts";
import { hotReload } from "./hot-reload.ts";
import { install } from "./install.ts";
import { markdownOf, type Table, withTable } from "./report.ts";
import { limits, scaling } from "./scaling.ts";
import { scan } from "./scan.ts";
import { clientSizes, sizes } from "./sizes.ts";

const PAGE = new URL("../docs/performance.md", import.meta.url);

const SUITES: Record<string, () => Promise<Table>> = {
  fresh: freshBuilds,
  builds,
  app: realisticApp,
  unrelated: unrelatedApp,
  scan,
  hot: hotReload,
  client: clientSizes,
  sizes,
  install,
  check,
  loader,
  editor: keystrokes,
  scaling,
  limits,
};

const { values, positionals } = parseArgs({
  options: { write: { type: "boolean" } },
  allowPositionals: true,
});
console.log(`Node ${process.version}, ${process.platform} ${process.arch}, ${availableParallelism()} cores`);
for (const name of positionals.length ? positionals : Object.keys(SUITES)) {
  const suite = SUITES[name];
  if (!suite) throw new Error(`There is no suite "${name}". Choose from ${Object.keys(SUITES).join(", ")}.`);
  const start = performance.now();
  const table = await suite();
  const seconds = ((performance.now() - start) / 1000).toFixed(0);
  console.log(`\n${table.title} (${name}, ${seconds} s)\n\n${markdownOf(table).trimEnd()}`);
  if (values.write) writeFileSync(PAGE, withTable(readFileSync(PAGE, "utf8"), table));
}

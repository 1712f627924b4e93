// `npm run bench` runs every suite, and `npm run bench -- builds hot` the named ones.
import { availableParallelism } from "node:os";
import { builds, freshBuilds, unrelatedApp } from "./builds.ts";
import { hotReload } from "./hot-reload.ts";
import { loader } from "./loader.ts";
import { limits, scaling } from "./scaling.ts";
import { scan } from "./scan.ts";
import { clientSizes, sizes } from "./sizes.ts";

const SUITES: Record<string, () => Promise<void>> = {
  builds,
  fresh: freshBuilds,
  scan,
  client: clientSizes,
  unrelated: unrelatedApp,
  scaling,
  limits,
  hot: hotReload,
  sizes,
  loader,
};

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(SUITES);
console.log(`Node ${process.version}, ${process.platform} ${process.arch}, ${availableParallelism()} cores`);
for (const name of names) {
  const suite = SUITES[name];
  if (!suite) throw new Error(`There is no suite "${name}". Choose from ${Object.keys(SUITES).join(", ")}.`);
  await suite();
}

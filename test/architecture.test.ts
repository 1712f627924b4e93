import { readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import { expect, test } from "vitest";
import { REPOSITORY } from "./support/project.ts";

const BUNDLERS = ["vite", "rollup", "rolldown"];
const KNOWS = {
  cli: ["@nero/project"],
  nuxt: ["@nero/project", "@nero/vite", "@nero/rollup", ...BUNDLERS],
  vite: ["@nero/project", "@nero/rollup", ...BUNDLERS],
  rollup: ["@nero/project", "rollup"],
  node: ["@nero/project"],
  project: ["@nero/core"],
  core: [],
  vscode: [],
};
/** The folders of the core, from the bottom. Its index stands above them all. */
const LAYERS = ["runtime", "basics", "source", "issues", "model", "tags", "phases", "pipeline", "index.ts"];

/** What is wrong with one import. `file` counts from `packages`. */
function objection(file, specifier) {
  const [name, , folder] = file.split("/");
  if (!specifier.startsWith(".")) {
    const known = /^@nero\/\w+|^[\w-]+/.exec(specifier)?.[0];
    if (folder === "runtime") return "the runtime imports nothing";
    const isLayered = specifier.startsWith("@nero/") || known === "nero" || BUNDLERS.includes(known);
    return isLayered && !KNOWS[name].includes(known) ? `${name} may not know ${known}` : undefined;
  }
  const [toName, , toFolder] = posix.join(file, "..", specifier).split("/");
  if (toName !== name) return /\/package\.json$|\.md$/.test(specifier) ? undefined : "it leaves its package";
  return name === "core" && LAYERS.indexOf(toFolder) > LAYERS.indexOf(folder) ? "it points up" : undefined;
}

const files = readdirSync(`${REPOSITORY}/packages`).flatMap((name) =>
  readdirSync(`${REPOSITORY}/packages/${name}/src`, { recursive: true })
    .filter((file) => file.endsWith(".ts"))
    .map((file) => `${name}/src/${file}`),
);
// The samples that the CLI prints hold imports too.
const textOf = (file) =>
  readFileSync(`${REPOSITORY}/packages/${file}`, "utf8").replace(/`import [^`]*`/g, "");
const importsOf = (file) =>
  textOf(file).match(/(?<=^(?:import|export|\}) (?:[^"\n]* )?from "|^import "|\bimport\(")[^"]+/gm) ?? [];

test("every import points down, type imports included", () => {
  const imports = files.flatMap((file) => importsOf(file).map((specifier) => [file, specifier]));
  expect(imports.length).toBeGreaterThan(300);
  expect(imports.filter(([file, specifier]) => objection(file, specifier))).toEqual([]);
  const folders = files.flatMap((file) => /^core\/src\/([^/]+)/.exec(file)?.[1] ?? []);
  expect(new Set(folders)).toEqual(new Set(LAYERS));
});

test.each([
  ["cli/src/bin.ts", "@nero/rollup/hooks"],
  ["project/src/project.ts", "vite"],
  ["node/src/parse.ts", "../../core/src/index.ts"],
  ["core/src/tags/env.ts", "../phases/emit/literal.ts"],
  ["core/src/phases/evaluate.ts", "../pipeline/compile.ts"],
  ["core/src/runtime/reader.ts", "node:fs"],
])("%s may not import %s", (file, specifier) => expect(objection(file, specifier)).toBeDefined());

test("no modules import each other in a circle", () => {
  const done = new Set();
  function visit(file, chain) {
    if (chain.includes(file)) throw new Error([...chain, file].join(" → "));
    if (done.has(file)) return;
    for (const specifier of importsOf(file).filter((path) => /^\..*\.ts$/.test(path)))
      visit(posix.join(file, "..", specifier), [...chain, file]);
    done.add(file);
  }
  for (const file of files) visit(file, []);
  expect(done.size).toBe(files.length);
});

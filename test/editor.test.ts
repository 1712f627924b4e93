import { spawn } from "node:child_process";
import { once } from "node:events";
import { statSync, utimesSync } from "node:fs";
import { createInterface } from "node:readline";
import * as prettier from "prettier";
import { expect, onTestFinished, test } from "vitest";
import { buildServer } from "./support/builds.ts";
import { blocksOf, PAGES } from "./support/manual.ts";
import { createProject, packagePath, printer, REPOSITORY } from "./support/project.ts";

const YAML = `shared:
  # The shop's name. */ @ts-ignore eslint-disable\u00a0no
  title: MARKER
  db:
    url: !env DATABASE_URL
    pool: 5
  cache: &cache !include parts/cache.yml
  again: *cache
  class: [1, a, {b: null}]
  Error: !env/enum {name: A, values: ['say "a"', it's, a-rather-long-value, another-rather-long-value, one-more]}
  escape: {}
  a_key_whose_name_is_long_enough_to_wrap: !ref [custom, a]
  custom: !maybe x
  set: !set [A, [x]]
  größe: 1
  "a-b": [[1]]
development:
production:
  workers: 2`;
const USES = `import settings, { db, $public } from "./config/app.nero.yml";
console.log(settings.db.pool, settings.cache.ttl, settings.again.ttl, db.url, settings.workers, $public.title, $public.db.pool, db);`;
const DECLARATION = "config/app.nero.d.yml.ts";

async function declared(files = {}, packages = ["nero"]) {
  const project = createProject(
    {
      "tsconfig.json": {
        compilerOptions: {
          strict: true,
          module: "preserve",
          allowArbitraryExtensions: true,
          noEmit: true,
          types: [],
        },
      },
      "nero.config.js": 'export default { tags: "./tags.ts" };',
      "tags.ts": `import { envTag } from "nero/tags";
        export default { maybe: ([a]: string[]) => (a ? { a } : null), set: envTag({ coerce: (text) => new Set([text]) }) };`,
      "config/app.nero.yml": YAML,
      "config/parts/cache.yml": "\n# How long.\nttl: 60",
      "config/list.nero.yml": "[1]",
      "config/empty.nero.yml": "",
      "uses.ts": USES,
      ...files,
    },
    { packages },
  );
  expect((await project.nero(["types"])).stderr).toBe("");
  return project;
}

/** Asks a real tsserver where the last name of each expression is defined. */
async function definitions(project, expressions) {
  const server = spawn(process.execPath, [
    `${packagePath("typescript")}/lib/tsserver.js`,
    "--disableAutomaticTypingAcquisition",
  ]);
  onTestFinished(() => server.kill() && once(server, "exit"));
  const file = project.path("uses.ts");
  const send = (seq, command, args) =>
    server.stdin.write(
      `${JSON.stringify({ seq, type: "request", command, arguments: { file, ...args } })}\n`,
    );
  send(0, "open");
  for (const [index, expression] of expressions.entries())
    send(index + 1, "definitionAndBoundSpan", {
      line: 2,
      offset: USES.split("\n")[1].lastIndexOf(expression) + expression.length,
    });

  const places = [];
  for await (const line of createInterface({ input: server.stdout })) {
    const { command, body } = line.startsWith("{") ? JSON.parse(line) : {};
    const [found] = command === "definitionAndBoundSpan" ? body.definitions : [];
    if (found)
      places.push(
        `${found.file.slice(project.root.length + 8)}:${found.start.line}:${found.start.offset}-${found.end.offset}`,
      );
    if (places.length === expressions.length) return places;
  }
}

const PLACES = {
  "settings.db.pool": "app.nero.yml:6:5-9",
  "settings.cache.ttl": "parts/cache.yml:3:1-4",
  "settings.again.ttl": "parts/cache.yml:3:1-4",
  "db.url": "app.nero.yml:5:5-8",
  "settings.workers": "app.nero.yml:19:3-10",
  "$public.title": "app.nero.yml:3:3-8",
  "$public.db.pool": "app.nero.yml:6:5-9",
  ", db": "app.nero.yml:4:3-5",
};

test("go to definition lands on the key, in an included file too, and a map holds no YAML", async () => {
  const project = await declared();
  expect(await definitions(project, Object.keys(PLACES))).toEqual(Object.values(PLACES));
  expect(project.read(`${DECLARATION}.map`)).not.toMatch(/MARKER|shop|sourcesContent/);
  expect(await project.tsc()).toMatchObject({ code: 0, output: "" });
});

test("a map that is missing or old is not stale, is written again, and goes with its config", async () => {
  const project = await declared({ "config/empty.nero.d.yml.ts.map": "mine" });
  const before = project.read(`${DECLARATION}.map`);
  project.write("config/app.nero.yml", `\n${YAML}`);
  project.remove("config/list.nero.d.yml.ts.map");
  expect(await project.nero(["types", "--check"])).toMatchObject({ code: 0, output: "" });
  expect((await project.nero(["types"])).output).toBe("");
  expect([
    project.read(`${DECLARATION}.map`) === before,
    project.has("config/list.nero.d.yml.ts.map"),
  ]).toEqual([false, true]);

  for (const name of ["list", "empty"]) project.remove(`config/${name}.nero.yml`);
  await project.nero(["types"]);
  expect([
    project.has("config/list.nero.d.yml.ts.map"),
    project.read("config/empty.nero.d.yml.ts.map"),
  ]).toEqual([false, "mine"]);
});

const withoutIgnores = (text) => text.replace(/^\/\/ (prettier|biome)-ignore.*\n/gm, "");
test.each([
  [
    "Prettier",
    (_, text) =>
      prettier.format(text, {
        parser: "typescript",
        semi: false,
        singleQuote: true,
        useTabs: true,
        endOfLine: "crlf",
        quoteProps: "consistent",
      }),
  ],
  [
    "Biome",
    (project, input) =>
      project.must(`${REPOSITORY}/node_modules/.bin/biome`, ["format", "--stdin-file-path=a.d.ts"], {
        input,
      }),
  ],
])(
  "a declaration that %s has reformatted is not stale or rewritten, and its map follows",
  async (_, format) => {
    const project = await declared({ "main.js": printer("./config/app.nero.yml") });
    const formatted = await format(project, withoutIgnores(project.read(DECLARATION)));
    expect(formatted).toContain("\treadonly");
    project.write(DECLARATION, formatted);
    utimesSync(project.path(DECLARATION), 0, 0);
    expect((await project.nero(["types", "--check"])).code).toBe(0);
    await buildServer(project);
    expect(statSync(project.path(DECLARATION)).mtimeMs).toBe(0);
    expect(await definitions(project, Object.keys(PLACES))).toEqual(Object.values(PLACES));

    for (const [from, to] of [
      ["pool: number", "pool: string"],
      ["pool: number", 'pool: "number"'],
      ["?: number", ": number"],
      ["How long", "How short"],
    ]) {
      project.write(DECLARATION, formatted.replace(from, to));
      expect((await project.nero(["types", "--check"])).code).toBe(1);
    }
  },
);

test.each([
  ["Biome", "../node_modules/.bin/biome", ["ci", "--error-on-warnings"]],
  ["Prettier", "node_modules/.bin/prettier", ["--check"]],
  ["oxlint", "node_modules/.bin/oxlint", ["--deny-warnings"]],
  ["typescript-eslint", "node_modules/.bin/eslint", ["--max-warnings=0"]],
])("a declaration passes %s as it is generated", async (_, bin, args) => {
  const config = `import js from "@eslint/js"; import ts from "typescript-eslint"; export default [js.configs.recommended, ...ts.configs.recommended];`;
  const project = await declared({ "eslint.config.js": config }, ["nero", "@eslint/js", "typescript-eslint"]);
  const lint = (...files) => project.run(`${REPOSITORY}/test/${bin}`, [...args, ...files]);
  expect(await lint(...["app", "list", "empty"].map((name) => `config/${name}.nero.d.yml.ts`))).toMatchObject(
    { code: 0 },
  );
  project.write("bad.ts", "debugger  ;");
  expect((await lint("bad.ts")).code).toBe(1);
});

test("every YAML sample of the manual is valid for other tools", async () => {
  const samples = PAGES.flatMap(blocksOf).filter(({ language }) => language === "yaml");
  expect(samples.length).toBeGreaterThan(10);
  for (const { code } of samples) await prettier.format(code, { parser: "yaml" });
});

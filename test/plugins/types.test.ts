import { mkdirSync, statSync, utimesSync } from "node:fs";
import { setImmediate } from "node:timers/promises";
import { expect, test } from "vitest";
import { buildServer, buildWithRollup } from "../support/builds.ts";
import { startDev, until } from "../support/dev-server.ts";
import { createProject, printer } from "../support/project.ts";

const EXACT =
  "type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;";
const tsconfig = (options) => ({
  compilerOptions: { strict: true, noEmit: true, types: ["nero/client"], ...options },
  include: ["*.ts"],
});
const BUNDLER = { module: "preserve", moduleResolution: "bundler" };
const NODE = { module: "nodenext", allowArbitraryExtensions: true };

const KEYS = [
  ["text", "string"],
  ["1", "number"],
  ["true", "boolean"],
  ["null", "null"],
  ["9007199254740993", "bigint"],
  ["!!timestamp 2020-01-01", "Date"],
  ["[1, a]", "readonly (string | number)[]"],
  ["[]", "readonly unknown[]"],
  ["[{a: 1}, {a: 2, b: x}]", "readonly { readonly a: number; readonly b?: string }[]"],
  ["!env A", "string"],
  ["!env? A", "string | null"],
  ["!env [A, 5]", "string | number"],
  ["!env/export A", "string"],
  ["!env/integer [A, '5']", "number"],
  ["!env/integer [A, !env? B]", "number | null"],
  ["!env/float? A", "number | null"],
  ["!env/bool? A", "boolean"],
  ["!env/array A", "readonly string[]"],
  ["!env/hash A", "Readonly<Record<string, string | null>>"],
  ["!env/json? A", "unknown"],
  ["!env/uri? A", "URL | null"],
  ["!env/symbol A", "symbol"],
  ["!env/date A", "Date"],
  ["!env/time? A", "Date | null"],
  ["!env/enum {name: A, values: [low, 'h\"i', 2], fallback: low}", '"low" | \'h"i\' | 2'],
  ["!env/enum? {name: A, values: [a]}", '"a" | null'],
  ["!path [a, 1]", "string"],
  ["!path/package_root", "string"],
  ["!uri [!env A]", "URL"],
  ['!str/format ["%d", 1]', "string"],
  ["!secret 1", "number"],
  ["&base {a: !env/integer A}", "{ readonly a: number }"],
  ["{<<: *base, b: x}", "{ readonly a: number; readonly b: string }"],
  ["!ref [k31, a]", "number"],
  ["!ref [k32, !env A]", "string | number"],
  ["!ref k31", "{ readonly a: number }"],
  ["!pair [1]", "{ left: number }"],
  ["!ref [k36, left]", "number"],
  ["!instance [!env A]", "Set<string>"],
  ["!even? A", "bigint | null"],
  ["!level A", '"low" | "high"'],
  ["!port A", "number"],
  ["!root a", "string"],
];

test.each([
  ["bundler", BUNDLER, "app.nero.yml.d.ts"],
  ["nodenext", NODE, "app.nero.d.yml.ts"],
])("every tag has its exact type under %s", async (_, options, declaration) => {
  const project = createProject(
    {
      "tsconfig.json": tsconfig({ ...options, skipLibCheck: false }),
      "main.js": printer(),
      "tags.ts": `import { envTag, rootPathTag } from "nero/tags"; import * as v from "valibot"; import { z } from "zod";
        export default {
          pair: ([left]: [number]) => ({ left }),
          instance: new (class { resolve(args: string[]) { return new Set(args); } })(),
          even: envTag({ coerce: (text) => BigInt(text) }),
          level: envTag({ schema: v.picklist(["low", "high"]) }),
          port: envTag({ schema: z.coerce.number() }),
          root: rootPathTag("package.json"),
        };`,
      "app.nero.yml": `shared:
${KEYS.map(([yaml], index) => `  k${index}: ${yaml}`).join("\n")}
  # ends early */ // @ts-ignore
  class: 1
  ${["URL", "Date", "Config", "config", "Tags", "Shared1", "Readonly", "__proto__", "constructor", "default", "new", '"*/"', '""', "7", '"\\u2028`"'].join(": 1\n  ")}: 1
development: {mixed: 1, only: x}
production: {mixed: x}`,
      "check.ts": `import config, { class as c, only, URL as u, __proto__ as p, Shared1 } from "./app.nero.yml";
        import whole from "./app.nero.yml?root=false";
        import { publicEnvScript } from "virtual:nero";
        import { dig } from "nero";
        import { createEnv } from "nero/env";
        ${EXACT}
        ${KEYS.map(([, type], index) => `true satisfies Same<typeof config.k${index}, ${type}>;`).join("\n")}
        true satisfies Same<[typeof config.mixed, typeof only, typeof c, typeof u, typeof p, typeof Shared1], [string | number, string | undefined, number, number, number, number]>;
        const dug = dig(config, "k8", 0, "a");
        const web = createEnv("web", { count: "integer", home: "uri?", data: { load: (text) => [text], dump: (list: string[]) => list.join() } });
        true satisfies Same<[typeof dug, typeof web.count, typeof web.home, typeof web.data], [number, number, URL | null, string[] | null]>;
        web.data = [publicEnvScript(), whole];
        createEnv("git").pager = 1;
        // @ts-expect-error
        web.count = 1;
        // @ts-expect-error
        web.other;
        // @ts-expect-error
        config.k1 = 2;`,
    },
    { packages: ["nero", "zod", "valibot"] },
  );
  await buildServer(project, { tags: "./tags.ts" });
  expect(await project.tsc()).toMatchObject({ code: 0, output: "" });
  expect(project.has(declaration)).toBe(true);

  project.write("typo.ts", 'import config from "./app.nero.yml"; config.mixde;');
  expect((await project.tsc()).output).toContain("'mixde' does not exist");
});

test("a declaration is the same in every mode, holds no value, and documents its keys", async () => {
  const project = createProject({
    "main.js": printer(),
    "app.nero.yml":
      "base: &base {a: VALUE}\ndevelopment:\n  <<: *base\n  # The key.\n  b: !env [KEY, VALUE]\nproduction:\n  <<: *base\n  b: VALUE",
  });
  await buildWithRollup(project);
  const declaration = project.read("app.nero.yml.d.ts");
  expect(declaration).toContain(
    "  /**\n   * The key.\n   * From `KEY`. Server only.\n   */\n  readonly b: string;",
  );
  expect(declaration).not.toContain("VALUE");

  utimesSync(project.path("app.nero.yml.d.ts"), 0, 0);
  await buildWithRollup(project, { mode: "development" });
  expect(statSync(project.path("app.nero.yml.d.ts")).mtimeMs).toBe(0);
});

test("a build declares only the configs that it imports, and the dev server is free for requests before it declares a large one", async () => {
  const large = Array.from({ length: 8000 }, (_, index) => `key${index}: 1`).join("\n");
  const project = createProject({ "main.js": printer(), "app.nero.yml": "a: 1", "large.nero.yml": large });
  await buildServer(project);
  expect(["app", "large"].map((name) => project.has(`${name}.nero.yml.d.ts`))).toEqual([true, false]);

  let wasDeclared;
  const witness = {
    name: "witness",
    enforce: "pre",
    configureServer: ({ httpServer }) =>
      void httpServer.once("listening", async () => {
        await setImmediate();
        wasDeclared = project.has("large.nero.yml.d.ts");
      }),
  };
  await startDev(project, {}, { plugins: [witness] });
  await until(() => project.has("large.nero.yml.d.ts"));
  expect(wasDeclared).toBe(false);
});

test("in dev, declarations follow their files", async () => {
  const project = createProject({ "a.nero.yml": "a: 1", "gone.nero.yml.d.ts": "// Generated by Nero. Old." });
  const dev = await startDev(project);
  await until(() => project.has("a.nero.yml.d.ts") && !project.has("gone.nero.yml.d.ts"));
  await dev.change("b.nero.yml.d.ts", () => project.write("b.nero.yml", "a: 1"));
  await dev.change("b.nero.yml.d.ts", () => project.write("b.nero.yml", "b: 1"));
  await dev.edit("b.nero.yml", "b: [");
  await dev.change("c.nero.yml.d.ts", () => project.write("c.nero.yml", "c: 1"));
  expect(project.read("b.nero.yml.d.ts")).toContain("readonly b: number");
  await dev.change("b.nero.yml.d.ts", () => project.remove("b.nero.yml"));
  expect([project.has("b.nero.yml.d.ts"), project.has("c.nero.yml.d.ts")]).toEqual([false, true]);
});

test("a user's own declaration is never replaced or removed", async () => {
  const own = "export default 1;";
  const project = createProject({
    "main.js": printer(),
    "app.nero.yml": "a: 1",
    "app.nero.yml.d.ts": own,
    "gone.nero.yml.d.ts": own,
  });
  expect((await buildServer(project)).log).toContain("app.nero.yml.d.ts was not generated by Nero");
  expect([project.read("app.nero.yml.d.ts"), project.read("gone.nero.yml.d.ts")]).toEqual([own, own]);
});

test("a change of tsconfig moves the declaration, and nodenext without its flag is a warning", async () => {
  const project = createProject({
    "main.js": printer(),
    "app.nero.yml": "a: 1",
    "tsconfig.json": tsconfig({ module: "nodenext" }),
  });
  expect((await buildServer(project)).log).toContain("allowArbitraryExtensions");
  project.write("base.json", tsconfig(NODE));
  project.write("tsconfig.json", '{ /* a comment */ "extends": "./base.json", }');
  await buildServer(project);
  expect([project.has("app.nero.yml.d.ts"), project.has("app.nero.d.yml.ts")]).toEqual([false, true]);
});

test("a declaration that cannot be written is a warning, and dts: false writes none", async () => {
  const project = createProject({ "main.js": printer(), "app.nero.yml": "a: 1" });
  await buildServer(project, { dts: false });
  expect(project.has("app.nero.yml.d.ts")).toBe(false);
  // Permissions do not stop root, but a folder in the file's place stops everyone.
  mkdirSync(project.path("app.nero.yml.d.ts"));
  expect((await buildServer(project)).log).toContain("Cannot update app.nero.yml.d.ts");
});

import { toLiteral } from "@nero/project";
import fc from "fast-check";
import { expect, test } from "vitest";
import { BASE, environment, expression, tags } from "../support/generated-configs.ts";
import { importYaml } from "../support/modules.ts";
import { createProject, packagePath } from "../support/project.ts";

const TAGS = `import { envTag } from "nero/tags";
export default {
  pair: (args: unknown[]) => ({ first: args[0], size: 0 }),
  even: envTag({ coerce: (text): number => Number(text) }),
  maybe: ([text]: string[]) => (text ? { name: text, list: [1] } : null),
  set: envTag({ coerce: (text) => new Set(text.split(",")) }),
  words: envTag({ coerce: (text) => text.split(",") }),
};`;
const TSCONFIG = {
  compilerOptions: { strict: true, noEmit: true, module: "preserve", types: [] },
  include: ["*.ts"],
};
const typedProject = (files) =>
  createProject({
    "tsconfig.json": TSCONFIG,
    "tags.ts": TAGS,
    "nero.config.js": 'export default { tags: "./tags.ts" };',
    ...files,
  });

const flowMapping = (value) =>
  fc
    .dictionary(fc.constantFrom("a", "b", "c"), value, { maxKeys: 3 })
    .map((entries) => `{${Object.entries(entries).map((pair) => pair.join(": "))}}`);
const block = flowMapping(
  fc.oneof({ arbitrary: expression, weight: 2 }, { arbitrary: flowMapping(expression), weight: 1 }),
);
const MODES = ["development", "production", "eu", "eu2"];
const sectioned = fc.tuple(block, block, block, block, block).map(
  ([shared, development, production, eu, eu2]) => `shared: {base: ${BASE}, ${shared.slice(1)}
development: ${development}
production: ${production}
eu: &eu ${eu}
eu2: {<<: *eu, ${eu2.slice(1)}`,
);

test("in every mode that has a section, the real config, $public and $masked have their declared types", async () => {
  const files = {};
  for (const [index, [yaml, env]] of fc
    .sample(fc.tuple(sectioned, environment), { seed: 20_261_220, numRuns: 300 })
    .entries()) {
    // With NERO_ENV_ALL_OPTIONAL, a missing variable is null whatever its type.
    const options = { tags, env: { ...env, NERO_ENV_ALL_OPTIONAL: "0" } };
    const modules = await Promise.all(
      MODES.map((mode) => importYaml(yaml, { ...options, mode }).catch(() => [])),
    );
    const lines = modules
      .flat()
      .map(
        (module) =>
          `(${toLiteral(module.default)}) satisfies typeof config; (${toLiteral(module.$public)}) satisfies typeof $public; (${toLiteral(module.$masked)}) satisfies typeof $masked;`,
      );
    if (!lines.length) continue;
    // A key that no mode gives to a browser is not in the type at all.
    const isKnown = modules.flat().length === MODES.length;
    const hidden = isKnown
      ? ["a", "b", "c"].filter((key) => modules.every(({ $public }) => !(key in $public)))
      : [];
    const refusals = [...hidden, "base.s"].map((key) => `// @ts-expect-error\n$public.${key};`);
    files[`${index}.nero.yml`] = yaml;
    files[`${index}.ts`] = [
      `import config, { $masked, $public } from "./${index}.nero.yml";`,
      ...lines,
      ...refusals,
    ].join("\n");
  }
  expect(Object.keys(files).length).toBeGreaterThan(100);

  const project = typedProject(files);
  // The command refuses a file that has a broken section, but the plugins declare it all the same.
  project.write(
    "declare.js",
    `import nero from "nero/rollup"; import { rollup } from "rollup";
    for (const input of ${JSON.stringify(Object.keys(files).filter((name) => name.endsWith(".yml")))})
      for (const mode of ${JSON.stringify(MODES)})
        if (await rollup({ input, plugins: [nero({ mode, target: "server" })], external: /tags.ts/, onwarn() {} }).catch(() => false)) break;`,
  );
  project.link("rollup", packagePath("rollup"));
  await project.must(process.execPath, ["declare.js"]);
  expect(await project.tsc()).toMatchObject({ code: 0, output: "" });
});

test("types that depend on a name, a fallback, a custom result or a branch are exact", async () => {
  const keys = [
    ["!env [!env? WHICH, x]", "string"],
    ["!env [!env? WHICH]", "string | null"],
    ["!set [A, [x]]", "Set<string> | readonly string[]"],
    ["!words [A, [x]]", "string[]"],
    ["!words [A, []]", "string[]"],
    ["!maybe x", "{ name: string; list: number[] } | null"],
    ["!ref [k5, name]", "string"],
    ["!ref [k5, list, 0]", "number"],
    ["!ref [k5, other]", "unknown"],
    ["!if [!env/bool A, 1]", "number | null"],
    ["!if [true, !uri https://h, x]", "URL | string"],
    ["!env/enum {name: A, values: [1.0, 2]}", '"1.0" | "2"'],
    ["!env?/bool A", "boolean | null"],
  ];
  const project = typedProject({
    "app.nero.yml": keys.map(([yaml], index) => `k${index}: ${yaml}`).join("\n"),
    "check.ts": `import config from "./app.nero.yml";
      type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
      ${keys.map(([, type], index) => `true satisfies Same<typeof config.k${index}, ${type}>;`).join("\n")}`,
  });
  await project.nero(["types"]);
  expect(await project.tsc()).toMatchObject({ code: 0, output: "" });
});

import fc from "fast-check";
import { createParser } from "nero";
import { describe, expect, test } from "vitest";
import { configOf, importYaml } from "../support/modules.ts";
import { createProject } from "../support/project.ts";

/** The module's result, which the Node API has to share. */
async function outcome(yaml, env = {}) {
  const { value, errors } = createParser({ env }).parse(yaml);
  const result = value ?? errors.map(({ code }) => code);
  expect(await configOf(yaml, { env }).catch(({ issues }) => issues.map(({ code }) => code))).toEqual(result);
  return result;
}

describe("a constant condition", () => {
  test("leaves the variable of its branch required, and drops that of the other", async () => {
    const { stdout } = await createProject({ "app.nero.yml": "a: !if [true, !env TAKEN, !env IDLE]" }).nero([
      "example",
    ]);
    expect(stdout).toMatch(/# required, string.*\nTAKEN=\n$/);
    expect(stdout).not.toContain("IDLE");
  });

  test("around a whole config declares $public and the named exports", async () => {
    const project = createProject({
      "app.nero.yml": "!if [true, {a: 1}, {a: 2}]",
      "main.ts": 'import { $public, a } from "./app.nero.yml"; export const sum: number = a + $public.a;',
      "tsconfig.json": { compilerOptions: { module: "preserve", strict: true, noEmit: true, types: [] } },
    });
    await project.nero(["types"]);
    expect(await project.tsc()).toMatchObject({ code: 0, output: "" });
  });

  test.each([
    ["a: !if [false, !ref b, 1]\nb: !ref a", { a: 1, b: 1 }],
    ["b: !ref a\na: !if [true, 1, [!ref b]]", { a: 1, b: 1 }],
    ["a: !if [false, !ref a, 1]", { a: 1 }],
    ["a: !if [true, !ref b, 1]\nb: !ref a", ["circular-ref"]],
  ])("finds a circle only in the branch that it takes: %j", async (yaml, expected) => {
    expect(await outcome(yaml)).toEqual(expected);
  });
});

test("a number in a branch counts as it is written where text is wanted", async () => {
  const yaml =
    "a: !path [v, !if [!env/bool X, 1.10]]\nb: !uri [https://h/, !if [!env/bool X, !if [!env/bool X, 2.0]]]";
  const { a, b } = await outcome(yaml, { X: "1" });
  expect([a, b.href]).toEqual(["v/1.10", "https://h/2.0"]);
});

describe("refs whose key comes from a variable", () => {
  const LINES = [
    "k: end",
    'a: !str/format ["a%s", !ref [!env VITE_A]]',
    "b: !path [b, !ref [!env VITE_B]]",
    "c: !ref [!env VITE_C]",
  ];

  test("give the same in any order of the keys", async () => {
    const choice = fc.constantFrom("k", "k", "a", "b", "c");
    let chains = 0;
    const property = fc.asyncProperty(
      fc.shuffledSubarray(LINES, { minLength: 4 }),
      choice,
      choice,
      choice,
      async (lines, VITE_A, VITE_B, VITE_C) => {
        const env = { VITE_A, VITE_B, VITE_C };
        const follow = (key, seen) => {
          if (key === "k" || seen.includes(key)) return key === "k" ? "end" : undefined;
          const rest = follow(env[`VITE_${key.toUpperCase()}`], [...seen, key]);
          return rest && { a: "a", b: "b/", c: "" }[key] + rest;
        };
        const expected = Object.fromEntries(["k", "a", "b", "c"].map((key) => [key, follow(key, [])]));
        const result = await outcome(lines.join("\n"), env);
        if (Object.values(expected).includes(undefined))
          return void expect(new Set(result)).toEqual(new Set(["invalid-value"]));
        expect(result).toEqual(expected);
        expect(await configOf(lines.join("\n"), { env, target: "client" })).toEqual(expected);
        chains++;
      },
    );
    await fc.assert(property, { seed: 19, numRuns: 200 });
    expect(chains).toBeGreaterThan(20);
  });

  test("stay public beside a secret that is built from one, and cannot choose it", async () => {
    const yaml = "k: end\na: !ref [!env VITE_A]\nb: !ref [!env VITE_B]\ns: !path [!ref a, !secret MARKER]";
    const { $public } = await importYaml(yaml, { env: { VITE_A: "k", VITE_B: "a" } });
    expect($public).toEqual({ k: "end", a: "end", b: "end" });
    expect(await outcome(yaml, { VITE_A: "k", VITE_B: "s" })).toEqual(["invalid-value"]);
  });
});

import fc from "fast-check";
import { createParser } from "nero";
import { minifySync } from "vite";
import { expect, test } from "vitest";
import { stringify } from "yaml";
import { config, environment, tags } from "../support/generated-configs.ts";
import { configOf, emit, importCode, importYaml } from "../support/modules.ts";

const seed = 20_261_220;
const NASTY = [
  ..."__proto__ constructor prototype toString then default class await eval arguments undefined null true NaN".split(
    " ",
  ),
  ..."Infinity JSON URL Date Map Object globalThis process exports require env value tags derive integer withhold".split(
    " ",
  ),
  ..."createReader processEnv config Config __esModule __vite_ssr_exports__ $__proto__ env$1 0 -1 007 1.10 1e3".split(
    " ",
  ),
  ...[
    "",
    " ",
    "*/",
    "`${a}`",
    "</script>",
    "<!--",
    "\u2028",
    "\\",
    '"',
    "'",
    "\n",
    "a: b",
    "process.env.NODE_ENV",
    "//# sourceMappingURL=x",
  ],
];
const text = fc.oneof(
  fc.constantFrom(...NASTY),
  fc.string({ unit: "grapheme", maxLength: 6 }),
  fc.string({ maxLength: 60 }),
);
const objectOf = (value) => fc.array(fc.tuple(text, value), { maxLength: 6 }).map(Object.fromEntries);

const { data } = fc.letrec((tie) => ({
  data: fc.oneof(
    { maxDepth: 3 },
    fc.oneof(text, fc.boolean(), fc.constantFrom(null, -0, Number.NaN, 1 / 0, -1 / 0), fc.maxSafeInteger()),
    fc.double().filter((number) => Math.abs(number) < 2 ** 53 || Math.abs(number) >= 1e21),
    fc.bigInt({ min: 2n ** 53n, max: 2n ** 100n }).chain((big) => fc.constantFrom(big, -big)),
    fc.array(tie("data"), { maxLength: 4 }),
    objectOf(tie("data")),
  ),
}));

/** Own keys and values, so that a key such as `constructor` or `__proto__` is compared like any other. */
const shapeOf = (value) =>
  value?.constructor === URL || typeof value !== "object" || value === null
    ? (value?.href ?? value)
    : [
        Object.getPrototypeOf(value) === Object.prototype,
        Object.entries(value).map(([key, item]) => [key, shapeOf(item)]),
      ];

test("any data comes back equal from YAML, the compiler and the minifier", async () => {
  const property = fc.asyncProperty(
    objectOf(data),
    fc.constantFrom("server", "client"),
    // With padding, the config is large enough to be written as JSON text.
    fc.constantFrom({}, { padding: Array(500).fill(0) }),
    async (generated, target, padding) => {
      const value = { ...generated, ...padding };
      // The variable brings the module's own identifiers into play.
      const yaml = `${stringify({ zz: 0, ...value }, { defaultStringType: "QUOTE_DOUBLE", doubleQuotedAsJSON: true })}zzz: !env/integer [VITE_Z, 1]`;
      const expected = { zz: 0, ...value, zzz: 1 };
      const code = emit(yaml, { target });
      expect(code).not.toMatch(/<\/script|<!--|\u2028/);
      for (const form of [code, minifySync("config.js", code, { module: true }).code]) {
        // `then` would make the namespace look like a promise only if it were a function.
        const module = await importCode(form);
        expect(shapeOf(module.default)).toEqual(shapeOf(expected));
        for (const name of Object.keys(module))
          if (!["default", "$public", "$masked"].includes(name))
            expect(module[name]).toBe(module.default[name]);
      }
      expect(shapeOf(createParser({ env: {} }).parse(yaml).value)).toEqual(shapeOf(expected));
    },
  );
  await fc.assert(property, { seed, numRuns: 250 });
});

test("the Node API and the server module agree, and the client module holds nothing private", async () => {
  const outcomes = { values: 0, errors: 0 };
  const property = fc.asyncProperty(config, environment, async (yaml, env) => {
    const { value, errors } = createParser({ tags, env }).parse(yaml, { onWarning() {} });
    const compiled = await configOf(yaml, { tags, env }).then(
      (value) => ({ value, errors: [] }),
      (error) => ({ value: undefined, errors: error.issues ?? error }),
    );
    expect(compiled).toEqual({ value, errors });
    expect(JSON.stringify(errors)).not.toContain("MARKER");
    outcomes[errors.length ? "errors" : "values"]++;
    if (!errors.length)
      expect(emit(yaml, { tags, target: "client", built: { NERO_TEST_R: "MARKER" } })).not.toContain(
        "MARKER",
      );
  });
  await fc.assert(property, { seed, numRuns: 1500 });
  expect(Math.min(outcomes.values, outcomes.errors)).toBeGreaterThan(100);
});

test("$public on the server is what the client module holds", async () => {
  let compared = 0;
  const property = fc.asyncProperty(config, environment, async (yaml, env) => {
    const server = await importYaml(yaml, { tags, env }).catch(() => undefined);
    if (!server) return;
    const client = await importYaml(yaml, { tags, env, target: "client" });
    expect(shapeOf(server.$public)).toEqual(shapeOf(client.default));
    expect(client.$public).toStrictEqual(server.$public);
    expect(JSON.stringify(server.$public)).not.toContain("MARKER");
    compared++;
  });
  await fc.assert(property, { seed, numRuns: 600 });
  expect(compared).toBeGreaterThan(50);
});

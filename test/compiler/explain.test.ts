import { inspect } from "node:util";
import { Explainer } from "@nero/project";
import fc from "fast-check";
import { expect, test } from "vitest";
import { config, environment, tags } from "../support/generated-configs.ts";
import { compileYaml, importYaml } from "../support/modules.ts";

const seed = 20_261_224;
const MASK = "********";

function explainerOf(yaml, sources, { reveal, ...options } = {}) {
  const compiled = compileYaml(yaml, { tags, ...options });
  return new Explainer(compiled, compiled.probe(sources, { runsTags: true }), reveal);
}
const at = (data, key) => key.split(".").reduce((outer, name) => outer[name], data);

test("explain gives every key the value that the module has", async () => {
  let compared = 0;
  const property = fc.asyncProperty(config, environment, async (yaml, env) => {
    const module = await importYaml(yaml, { tags, env }).catch(() => undefined);
    if (!module) return;
    const keys = explainerOf(yaml, [{ name: "the process", values: env }], { reveal: true }).key("");
    expect(new Set(keys.map(({ key }) => key.split(".")[0]))).toEqual(new Set(Object.keys(module.default)));
    for (const { key, value, problems } of keys)
      expect({ key, value, problems }).toEqual({ key, value: at(module.default, key), problems: [] });
    compared++;
  });
  await fc.assert(property, { seed, numRuns: 900 });
  expect(compared).toBeGreaterThan(100);
});

test("the source that explain names is the one whose removal changes the value", async () => {
  const setting = fc.record({
    source: fc.nat(2),
    name: fc.constantFrom("A", "A", "A_DEV", "OLD", "B"),
    isBlank: fc.constantFrom(false, false, true),
  });
  const reading = fc.constantFrom(
    "!env [A, 1]",
    "!env/integer [A, !env/integer [B, 1]]",
    "!env/integer {name: A, formerly: [OLD], fallback: 1}",
    "!env? A",
  );
  const road = fc.constantFrom(
    (tag) => `shared: {v: 0}\ndevelopment: {v: ${tag}}`,
    (tag) => `v: !ref [a, b]\na: {b: ${tag}}`,
    (tag) => `v: !if [false, !env [B, 2], ${tag}]`,
    (tag) => `base: &base {v: ${tag}}\n<<: *base`,
    (tag) => `v: !case [x, {x: ${tag}}]`,
  );
  let named = 0;
  const property = fc.asyncProperty(
    fc.uniqueArray(setting, { selector: ({ source, name }) => source + name, maxLength: 6 }),
    fc.tuple(road, reading).map(([wrap, tag]) => wrap(tag)),
    fc.boolean(),
    async (settings, yaml, strict) => {
      const options = { keyAlias: "dev", strict };
      const sourcesOf = (removed) =>
        [0, 1, 2].map((index) => ({
          name: `${index}`,
          values: Object.fromEntries(
            settings.flatMap((one, at) =>
              one.source === index && one !== removed ? [[one.name, one.isBlank ? "" : `${10 + at}`]] : [],
            ),
          ),
        }));
      const valueWithout = (removed) => {
        const compiled = compileYaml(yaml, options);
        return compiled.evaluate(sourcesOf(removed))(compiled.root).v;
      };
      const [{ value, steps }] = explainerOf(yaml, sourcesOf(), { ...options, reveal: true }).key("v");
      expect(value).toEqual(valueWithout());
      // A blank hides another blank, so that neither matters alone.
      if (value === "") return;
      const { source, name } = steps.findLast((step) => step.source) ?? {};
      const deciding = settings.filter((one) => valueWithout(one) !== value);
      expect(deciding.map((one) => [`${one.source}`, one.name])).toEqual(
        source ? [[source.from, source.as ?? name]] : [],
      );
      if (source) named++;
    },
  );
  await fc.assert(property, { seed, numRuns: 400 });
  expect(named).toBeGreaterThan(150);
});

const ROADS = {
  "a ref": "a: !ref b\nb: !env TOKEN",
  "a ref into a secret": "a: !ref [b, c]\nb: !secret {c: 4711}",
  "a ref's path": "a: !ref [b, !env TOKEN]\nb: !secret {MARKER: 1}",
  "a format": 'a: !str/format ["%s!", !env TOKEN]',
  "a URL": 'a: !uri ["https://u:", !env TOKEN, "@h/"]',
  "a URL under any name": "a: !env/uri LINK",
  "a list": "a: [1, {b: !env TOKEN}]\nb: !env/array TOKEN",
  JSON: "a: !env/json DATA\nb: !ref [a, k]",
  "a number": "a: !env/integer PIN_SECRET\nb: !env/integer {name: PIN, sensitive: true}\nc: !secret 4711",
  "a second read": "a: !env/integer {name: PIN, sensitive: true}\nb: !env/integer PIN",
  "a second read of a secret": "a: !secret {b: !env PIN}\nc: !env/integer PIN",
  "a harmless variable's fallback": "a: !env/integer [NONE, !env/integer PIN_SECRET]",
  "an enum": "a: !env/enum {name: TOKEN, values: [MARKER, b]}",
  "a !case key": "a: !case [!env TOKEN, {MARKER: 1, b: 2}]",
  "a !case without a match": "a: !case [!env TOKEN, {b: 2}]\nb: !case [!env PASSWORD, {MARKER: 2}]",
  "a custom tag": "a: !pair [!env TOKEN, x]\nb: !even TOKEN\nc: !pair [!env/integer PIN_SECRET, x]",
  "an overridden layer": "shared: {a: !secret MARKER, b: !secret 1}\ndevelopment: {a: x, b: 4711}",
  "an overridden source": "a: !env PASSWORD",
  "a fallback": "a: !env [NO_TOKEN, MARKER]\nb: !env/integer [NO_TOKEN, 4711]",
  "an invalid value": "a: !env/integer PLAIN\nb: !env/json TOKEN\nc: !env {name: TOKEN, pattern: x}",
  "a variable's name": "a: !env? [!env TOKEN]\nb: !env [!env TOKEN]",
  "a secret's keys": "a: !secret {MARKER: 1}",
  "sensitive: false": "a: !env {name: NONE, sensitive: false, fallback: !env TOKEN}",
  "private text": "a: !env PLAIN",
};
const ENV = {
  TOKEN: "MARKER",
  PLAIN: "MARKER",
  PASSWORD: "x",
  LINK: "https://u:MARKER@h",
  DATA: '{"k": 4711, "MARKER": 1}',
  PIN: "4711",
  PIN_SECRET: "4711",
};
const LEAK = /MARKER|4711/;

test.each(Object.entries(ROADS))("no secret shows through %s", async (_, yaml) => {
  const sources = [
    { name: "the process", values: ENV },
    { name: ".env", values: { PASSWORD: "MARKER" } },
  ];
  const explainer = explainerOf(yaml, sources);
  const byName = Object.keys(ENV).map((name) => explainer.keysReading(name));
  expect(explainer.key("").length).toBeGreaterThan(0);
  expect(inspect([explainer.key(""), explainer.variables(), byName], { depth: null })).not.toMatch(LEAK);

  const outcome = await importYaml(yaml, { tags, env: ENV, maskLogs: true }).catch((error) => error);
  if (outcome instanceof Error) return expect(inspect(outcome)).not.toMatch(LEAK);
  const parts = Object.values(outcome.default).filter((part) => typeof part === "object");
  expect(JSON.stringify(outcome.$masked)).not.toMatch(LEAK);
  expect(inspect([outcome.default, ...parts], { depth: null })).not.toMatch(LEAK);
});

test("no generated config shows a secret, and masking logs changes no value", async () => {
  let masked = 0;
  const property = fc.asyncProperty(config, environment, async (yaml, env) => {
    const module = await importYaml(yaml, { tags, env, maskLogs: true }).catch(() => undefined);
    if (!module) return;
    const explainer = explainerOf(yaml, [{ name: "the process", values: env }]);
    const shown = [explainer.key(""), explainer.variables(), module.$masked, module.default];
    expect(inspect(shown, { depth: null })).not.toContain("MARKER");
    expect(module.default).toStrictEqual((await importYaml(yaml, { tags, env })).default);
    masked++;
  });
  await fc.assert(property, { seed, numRuns: 700 });
  expect(masked).toBeGreaterThan(80);
});

test("$masked and a log show what is harmless", async () => {
  const yaml = `title: Shop
db: {pool: !env/integer POOL, host: !env {name: HOST, sensitive: false}, url: !env URL, list: [1, !env URL]}
level: !env/enum {name: LEVEL, values: [info]}
debug: !env/bool? DEBUG`;
  const env = { POOL: "5", HOST: "h", URL: "u", LEVEL: "info" };
  const { default: settings, db, $masked } = await importYaml(yaml, { env, maskLogs: true });
  expect($masked).toEqual({
    title: "Shop",
    db: { pool: 5, host: "h", url: MASK, list: MASK },
    level: "info",
    debug: false,
  });
  expect([inspect(settings), inspect(db)]).toEqual([inspect($masked), inspect($masked.db)]);
  const real = { pool: 5, host: "h", url: "u", list: [1, "u"] };
  for (const copy of [db, { ...db }, structuredClone(db), JSON.parse(JSON.stringify(db))])
    expect(copy).toStrictEqual(real);
  expect(inspect((await importYaml(yaml, { env })).db)).toBe(inspect(real));
});

import { describe, expect, test } from "vitest";
import { failureOf } from "../support/builds.ts";
import { configOf, emit, importYaml } from "../support/modules.ts";
import { SAMPLE } from "../support/project.ts";

describe("the sample", () => {
  test.each(["server", "client"])("compiles to plain code for the %s", async (target) => {
    const code = emit(SAMPLE.replace("!path/git_root", "!path"), { mode: "production", target });
    await expect(code.replace(/"file:.*"/, '"runtime"')).toMatchFileSnapshot(
      `../fixtures/sample.${target}.js`,
    );
  });

  test("reports every bad variable in one table", async () => {
    const error = await failureOf(
      configOf(SAMPLE.replace("!path/git_root", "!path"), {
        mode: "production",
        env: { MAX_THREADS: "hunter2" },
      }),
    );
    expect(error.message).toBe(`inline.nero.yml: 2 variables need attention (section "production")
  SECRET       is not set         secret       inline.nero.yml:8
  MAX_THREADS  is not an integer  max_threads  inline.nero.yml:9`);
    expect(error.issues[1]).toEqual({
      code: "invalid-variable",
      message: "MAX_THREADS is not an integer",
      file: "inline.nero.yml",
      line: 9,
      column: 16,
      path: "max_threads",
      variable: "MAX_THREADS",
    });
  });
});

describe("exports", () => {
  test("are the keys that are identifier names, reserved words too", async () => {
    const module = await importYaml("{default: 1, class: 2, a-b: 3, größe: 4, 5: 5}");
    const config = { default: 1, class: 2, "a-b": 3, größe: 4, 5: 5 };
    expect({ ...module }).toEqual({
      default: config,
      $public: config,
      $masked: config,
      class: 2,
      größe: 4,
    });
  });

  test("include the keys of other sections, as undefined", async () => {
    const module = await importYaml("development: {a: 1}\nproduction: {b: !env B}");
    expect({ ...module }).toStrictEqual({
      default: { a: 1 },
      $public: { a: 1 },
      $masked: { a: 1 },
      a: 1,
      b: undefined,
    });
    expect(Object.keys(module.default)).toEqual(["a"]);
  });

  test.each(["", "---\n"])("of %j are those of an empty mapping", async (yaml) =>
    expect({ ...(await importYaml(yaml)) }).toEqual({ default: {}, $public: {}, $masked: {} }),
  );

  test.each([
    ["[1, 2]", [1, 2]],
    ["text", "text"],
    ["null", null],
    ["!env [A, x]", "x"],
  ])("of %j are the default alone", async (yaml, value) =>
    expect({ ...(await importYaml(yaml)) }).toEqual({ default: value }),
  );
});

describe("a client module", () => {
  const client = (yaml, options) => importYaml(yaml, { target: "client", ...options });

  test.each([
    ["!env [TOKEN, x]", "the private variable TOKEN"],
    ["!env [VITE_A, !env TOKEN]", "the private variable TOKEN"],
    ["!secret 1", "a !secret"],
    ["!env [!secret NAME]", "a !secret"],
    ["!secret {a: 1}", "a !secret"],
    ["[1, [!secret 2]]", "a !secret"],
    ["!path/rails_root", "a path on the server"],
    ["!env [!env VITE_NAME]", "a variable whose name is not constant"],
    ['!str/format ["%s", a, !env UNUSED]', "the private variable UNUSED"],
    ["!env [VITE_A, {inner: !secret 1}]", "a !secret"],
  ])("withholds %s", async (value, cause) => {
    const module = await client(`open: 1\nkey: ${value}`);
    expect(Object.keys(module)).toEqual(["$public", "default", "open"]);
    expect(JSON.stringify(module.default)).toBe('{"open":1}');
    expect(() => module.default.key).toThrow(
      `inline.nero.yml: "key" is server-only because it depends on ${cause}. Read it in server code`,
    );
  });

  test("keeps the public keys of a mapping, in a list too", async () => {
    const { db, nodes } = await client("db: {host: h, password: !env P}\nnodes: [{name: a, key: !secret k}]");
    expect([db, nodes]).toEqual([{ host: "h" }, [{ name: "a" }]]);
    expect(() => db.password).toThrow('"db.password"');
    expect(() => nodes[0].key).toThrow('"nodes[0].key"');
  });

  test("imports when the whole section is secret", async () => {
    const module = await client("development: !secret {a: 1}\nshared: {b: 2}");
    expect(module.default).toEqual({ b: 2 });
    expect(() => module.default.a).toThrow("a !secret");
  });

  test("has no default when the config is one server-only value", async () => {
    expect(Object.keys(await client("[!secret a]"))).toEqual([]);
  });

  test("reads the variables that the public option names, and their aliases", async () => {
    const yaml = "a: !env APP_A\nb: !env REGION\nc: !env REGIONS";
    const env = { APP_A: "a", REGION: "b", REGION_DEVELOPMENT: "alias" };
    expect((await client(yaml, { public: ["APP_*", "REGION"], keyAlias: true, env })).default).toEqual({
      a: "a",
      b: "alias",
    });
  });

  test("does not read process.env", async () => {
    await expect(client("a: !env PATH", { public: "PATH" })).rejects.toThrow("PATH  is not set");
  });
});

test("a fallback that several tags share is evaluated once, and only if needed", async () => {
  const yaml = "other: &f !env INNER\nlive: {a: !env [A, *f], b: !env [B, *f]}";
  expect(await configOf(yaml, { root: "live", env: { A: "1", B: "2" } })).toEqual({ a: "1", b: "2" });
  expect((await failureOf(configOf(yaml, { root: "live" }))).issues).toMatchObject([{ variable: "INNER" }]);
});

test("the sources of a variable are tried in order", async () => {
  const yaml = "[!env [PATH, no], !env [VITE_A, no], !env/integer [VITE_B, 0], !env [VITE_C, fallback]]";
  const built = { PATH: "built", VITE_A: "built", VITE_B: "2" };
  expect(await configOf(yaml, { built, env: { VITE_B: " " } })).toEqual([
    process.env.PATH,
    "built",
    2,
    "fallback",
  ]);
  expect(await configOf(yaml, { built, env: { PATH: "host", VITE_B: 3 } })).toEqual([
    "host",
    "built",
    3,
    "fallback",
  ]);
});

test("what a custom tag returns is emitted", async () => {
  const value = {
    date: new Date(5),
    url: new URL("https://example.org/a"),
    pattern: /a\/b<\/script>/giu,
    map: new Map([[{ a: 1 }, new Set([2n, -0])]]),
    nested: [Object.fromEntries([["__proto__", Number.NaN]])],
  };
  const tags = { data: () => value };
  expect(emit("a: !data x", { tags })).not.toContain("import");
  expect((await configOf("a: !data x", { tags })).a).toEqual(value);
});

test("a large config without aliases or refs keeps its values too", async () => {
  const rest = "1, 2, 3, 4, 5, 6, 7";
  const yaml = `padding: [${Array(500).fill(0)}]
plain: {1: a, text: "'</script>", list: [${rest}]}
odd: [{__proto__: 1}, -0, .inf, ${rest}]
tagged: {key: !secret MARKER, list: [${rest}]}`;
  expect(emit(yaml, { target: "client" })).toMatch(
    /^(?!.*(MARKER|<\/script)).*const plain = \S+ #__PURE__ \S+ JSON.parse/s,
  );
  const { plain, odd, $public } = await importYaml(yaml);
  expect(plain).toEqual({ 1: "a", text: "'</script>", list: [1, 2, 3, 4, 5, 6, 7] });
  expect([Object.keys(odd[0]), odd[1], odd[2]]).toEqual([["__proto__"], -0, 1 / 0]);
  expect($public.plain).toBe(plain);
});

test("a large config is written as JSON text where that loses nothing", async () => {
  const rest = "1, 2, 3, 4, 5, 6, 7";
  const text = `'"\\ </script> \u2028 process.env.A`;
  const yaml = `padding: [${Array(500).fill(0)}]
JSON: {__proto__: ${JSON.stringify(text)}, list: [${rest}]}
exact: [[-0, ${rest}], [.nan, ${rest}], [9007199254740993, ${rest}], [!uri "https://a", ${rest}]]
shared: [[&one [${rest}], 8], [*one, 9]]
hidden: {key: !secret MARKER, list: [${rest}]}`;
  const code = emit(yaml, { target: "client" });
  expect(code).toContain(`const JSON$1 = /* #__PURE__ */ JSON.parse('{"__proto__":`);
  expect(code).not.toMatch(/MARKER|<\/script|\u2028|process\.env/);

  const { JSON: data, exact, shared } = await configOf(yaml);
  expect(Object.entries(data)[0]).toEqual(["__proto__", text]);
  expect(exact.map(([first]) => first)).toEqual([-0, Number.NaN, 9007199254740993n, new URL("https://a")]);
  expect(shared[0][0]).toBe(shared[1][0]);
});

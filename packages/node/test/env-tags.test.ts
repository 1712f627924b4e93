import { afterEach, describe, expect, test, vi } from "vitest";
import { errorsOf, read, thrownBy } from "./reading.ts";

const coerced = (tag, text) => read(`!${tag} A`, { A: text });
afterEach(() => vi.useRealTimers());

describe("a variable", () => {
  test.each([
    ["env", " a ", " a "],
    ["env/integer", " +1_000 ", 1000],
    ["env/integer", "010", 10],
    ["env/integer", "-0", 0],
    ["env/integer", "9007199254740991", 2 ** 53 - 1],
    ["env/float", ".5", 0.5],
    ["env/float", "-1_0.2_5E+1", -102.5],
    ...["1", "t", "TRUE", "y", "Yes", "on"].map((word) => ["env/bool", word, true]),
    ...["0", "F", "false", "n", "no", "OFF"].map((word) => ["env/bool", word, false]),
    ["env/array", " a, b\\,c,,d", [" a", " b,c", "", "d"]],
    ["env/hash", "a=1&b&c=x+y%21=&d=", { a: "1", b: null, c: "x y!=", d: "" }],
    ["env/json", '{"a":[1,null]}', { a: [1, null] }],
    ["env/uri", "https://example.org", new URL("https://example.org/")],
    ["env/symbol", "fast", Symbol.for("fast")],
    ...["2019-3-22", "2019/03/22", "March 22nd, 2019", "22 mar 2019", "22-Mar-2019"].map((text) => [
      "env/date",
      text,
      new Date("2019-03-22"),
    ]),
    ["env/date", "0099-01-01", new Date("0099-01-01")],
    ["env/time", "2014-03-26T14:00:01.25Z", new Date("2014-03-26T14:00:01.250Z")],
    ["env/time", "2014-03-26 12:30 am -0130", new Date("2014-03-26T02:00Z")],
    ["env/time", "March 26, 2014 at 2:00pm UTC", new Date("2014-03-26T14:00Z")],
  ])("!%s reads %j", (tag, text, value) => expect(coerced(tag, text)).toEqual(value));

  test.each([
    ["env/integer", ["80x", "1.5", "1e3", "0x10", "1__0", "_1", "1_", "- 1", "9007199254740993"]],
    ["env/float", ["1.2.3", "1,5", "NaN", "Infinity", "1e999", "0x1", "5.", "1._5"]],
    ["env/bool", ["deny", "2", "yess", "true false"]],
    ["env/hash", ["a=100%"]],
    ["env/json", ["{hunter2"]],
    ["env/uri", ["hunter2", "/path"]],
    [
      "env/date",
      [
        "03/04/2020",
        "2019-02-29",
        "2019-13-01",
        "2019-00-10",
        "2019-01-00",
        "2019-1-366",
        "Smarch 1, 2019",
        "2019-03-22 14:00",
        "today",
      ],
    ],
    [
      "env/time",
      ["24:01", "14:60", "13:00 pm", "14:00 EST", "2019-02-30T10:00Z", "2019-03-2214:00", "03/04/2020 10:00"],
    ],
  ])("!%s refuses what is not its own, without quoting it", (tag, texts) => {
    for (const text of texts) {
      const errors = errorsOf(`!${tag} A`, { A: text });
      expect(errors, text).toMatchObject([{ code: "invalid-variable", variable: "A" }]);
      if (text.length > 3) expect(errors[0].message).not.toContain(text);
    }
  });

  test.each(["integer", "float", "array", "hash", "json", "uri", "symbol", "date", "time"])(
    "!env/%s takes blank for unset",
    (type) => {
      expect(coerced(`env/${type}?`, "  ")).toBeNull();
      expect(errorsOf(`!env/${type} A`, { A: "" })).toMatchObject([{ code: "missing-variable" }]);
    },
  );

  test("is not found on a prototype", () => {
    expect(read("[!env? constructor, !env? __proto__, !env toString]", { toString: "own" })).toEqual([
      null,
      null,
      "own",
    ]);
  });

  test("may have a computed name, which an error shows only if it is public", () => {
    const yaml = '!env [!str/format ["%s_URL", !env REGION]]';
    expect(read(yaml, { REGION: "EU", EU_URL: "x" })).toBe("x");
    expect(JSON.stringify(errorsOf(yaml, { REGION: "hunter2" }))).not.toContain("hunter2");
    expect(errorsOf(yaml, { REGION: "EU" }, { public: "REGION" })).toMatchObject([{ variable: "EU_URL" }]);
  });
});

describe("a time without a zone", () => {
  test("is local, and today when it has no date", () => {
    vi.stubEnv("TZ", "Asia/Tokyo");
    vi.useFakeTimers({ now: new Date("2024-06-01T20:00Z") });
    expect(coerced("env/time", "14:00")).toEqual(new Date("2024-06-02T05:00Z"));
    expect(coerced("env/time", "14:00Z")).toEqual(new Date("2024-06-01T14:00Z"));
    expect(coerced("env/time", "2024-01-01")).toEqual(new Date("2023-12-31T15:00Z"));
    expect(coerced("env/date", "2024-01-01")).toEqual(new Date("2024-01-01T00:00Z"));
  });

  test.each(["2024-03-31 02:30", "2024-10-27 02:30"])("is refused at %s, when the clocks change", (text) => {
    vi.stubEnv("TZ", "Europe/Berlin");
    expect(() => coerced("env/time", text)).toThrow("add a zone");
  });
});

describe("a fallback", () => {
  test.each([
    ["!env [A, null]", null],
    ["!env [A, {b: [1]}]", { b: [1] }],
    ["!env {name: A, fallback: 1}", 1],
    ["!env/integer [A, null]", null],
    ["!env/bool? [A, on]", true],
    ["!env/array [A, [1, b]]", ["1", "b"]],
    ["!env/array [A, 1.10]", ["1.10"]],
    ['!env/array [A, ""]', []],
    ["!env/hash [A, {a: 1}]", { a: "1" }],
    ["!env/json [A, {a: 1}]", { a: 1 }],
    ["!env/json [A, '[1]']", [1]],
    ["!env/uri [A, !uri https://h]", new URL("https://h")],
    ["!env/date [A, 2020-01-02]", new Date("2020-01-02")],
    ["!env/date [A, !!timestamp 2020-01-02]", new Date("2020-01-02")],
    ["!env/enum {name: A, values: [1, 2], fallback: 2}", 2],
    ["!env/enum? {name: A, values: [a]}", null],
  ])("%s", (yaml, value) => expect(read(yaml)).toEqual(value));

  test("is evaluated only if needed", () => {
    expect(read("!env [A, !env B]", { A: "a" })).toBe("a");
    expect(errorsOf("!env/integer [A, !env B]")).toMatchObject([{ variable: "B" }]);
    expect(errorsOf("!env/integer [A, !env B]", { B: "x" })).toMatchObject([
      { message: "A has a fallback that is not an integer" },
    ]);
  });

  test.each([
    "!env/integer [A, x]",
    "!env/integer [A, [1]]",
    "!env/enum {name: A, values: [a], fallback: b}",
  ])("that cannot work is refused even while the variable is set: %s", (yaml) =>
    expect(errorsOf(yaml, { A: "1" })).toMatchObject([{ code: "wrong-arguments" }]),
  );
});

test("an enum names its values when it refuses one", () => {
  const yaml = "!env/enum {name: A, values: [low, high]}";
  expect(read(yaml, { A: " high " })).toBe("high");
  expect(errorsOf(yaml, { A: "HIGH" })).toMatchObject([{ message: "A is not one of low, high" }]);
});

test("a key alias wins, reaches libraries through !env/export, and is named when missing", () => {
  const env = { URL: "plain", URL_TEST: "alias", URL_MY_CI: "named" };
  expect(read("!env URL", env, { keyAlias: "my-ci" })).toBe("named");
  expect(read("!env URL", env, { keyAlias: true, mode: "production" })).toBe("plain");
  expect(read("!env/export URL", env, { keyAlias: true, mode: "base,test" })).toBe("alias");
  expect(env.URL).toBe("alias");
  expect(thrownBy("!env URL", {}, { keyAlias: "test" }).message).toContain("is not set, nor is URL_TEST");
});

describe("NERO_ENV_ALL_OPTIONAL", () => {
  const env = { NERO_ENV_ALL_OPTIONAL: "1" };

  test("makes null of what cannot be built", () => {
    const yaml = `[!uri ["https://", !env A, /x], !path [!env A, b], !str/format ["%05d", !env/integer A], !env/uri A,
      !ref [0, host], !env [!env A], !str/format ["<%s>", !env? A], !env/integer [B, !env A], !first {a: [!env A]}]`;
    const tags = { first: ({ a }) => a[0].length };
    expect(read(yaml, env, { tags })).toEqual([null, null, null, null, null, null, "<>", null, null]);
  });

  test("still refuses what is invalid", () => {
    const errors = errorsOf("[!env A, !env/integer B, !uri [!env B]]", { ...env, B: "x" });
    expect(errors.map(({ message }) => message)).toEqual([
      "B is not an integer",
      "!uri of B is not an absolute URL",
    ]);
  });

  test("is off when it holds a false word", () => {
    expect(errorsOf("!env A", { NERO_ENV_ALL_OPTIONAL: "0" })).toHaveLength(1);
  });
});

test("a missing variable is reported once, not again by what is built from it", () => {
  expect(
    errorsOf("a: !env A\nb: !uri [!ref a]\nc: !path [!ref a]\nd: !env/integer [D, !ref a]"),
  ).toMatchObject([{ path: "a" }]);
});

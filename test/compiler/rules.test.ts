import { createParser } from "nero";
import { envTag } from "nero/tags";
import { describe, expect, test } from "vitest";
import { configOf } from "../support/modules.ts";
import { createProject } from "../support/project.ts";

const tags = { cron: envTag({ coerce: (text) => JSON.parse(text), expects: "a cron line" }) };

/** The value, or the messages. The Node API, the server module and the client module have to agree on it. */
async function outcome(yaml, env = {}, options = {}) {
  const messages = (issues) => issues.map(({ message }) => message).join("\n");
  const { value, errors } = createParser({ env, tags, ...options }).parse(yaml);
  const result = errors.length ? messages(errors) : value;
  for (const target of ["server", "client"]) {
    const module = configOf(yaml, { env, tags, target, public: ["V*", "OLD*"], ...options });
    expect(await module.catch(({ issues }) => messages(issues))).toEqual(result);
  }
  return result;
}
const form = (tag, rules) => `${tag} {name: V${rules && ", "}${rules}}`;

describe.each([
  ["!env/integer", "min: 1, max: 64", { 1: 1, 64: 64 }, ["0", "65"], "must be from 1 to 64"],
  ["!env/integer", "min: 0", { 0: 0 }, ["-1"], "must be at least 0"],
  ["!env/float", "max: 0.50", { ".5": 0.5 }, ["0.51"], "must be at most 0.50"],
  ["!env/port", "min: 1024", { 1024: 1024 }, ["80"], "must be at least 1024"],
  ["!env/duration", "min: 1s, max: 5m", { "300s": 300_000 }, ["999ms", "1h"], "must be from 1s to 5m"],
  ["!env/bytes", "max: 1MiB", { "1 MB": 1e6 }, ["1.1mb"], "must be at most 1MiB"],
  [
    "!env",
    "minLength: 2, maxLength: 2",
    { "😀😀": "😀😀" },
    ["😀", "", "abc"],
    "must have exactly 2 characters",
  ],
  ["!env/export", "maxLength: 1", { a: "a" }, ["ab"], "must have at most 1 character"],
  ["!env/array", "minLength: 2", { "a,b": ["a", "b"] }, ["abc"], "must have at least 2 items"],
  ["!env/array", "of: text, minLength: 1", { " a ,": ["a"] }, [" , "], "must have at least 1 item"],
  ["!env", "pattern: 'a|b+'", { a: "a", bb: "bb" }, ["ab", "a\n", "xb"], "must match a|b+"],
  ["!env", "pattern: '\\p{L}+'", { é: "é" }, ["p{L}"], "must match \\p{L}+"],
  ["!env", "pattern: '\\d\\-\\d'", { "1-2": "1-2" }, ["12"], "must match \\d\\-\\d"],
  ["!env", "format: url", { "https://H": "https://H" }, ["localhost:3000", "/a"], "must be an absolute URL"],
  [
    "!env",
    "format: url, protocols: [HTTPS, wss]",
    { "Https://h": "Https://h" },
    ["http://h"],
    "must have the scheme https or wss",
  ],
  [
    "!env/uri",
    "protocols: redis",
    { "redis://h": new URL("redis://h") },
    ["rediss://h"],
    "must have the scheme redis",
  ],
  [
    "!env",
    "format: email",
    { "a.b+c@h.example": "a.b+c@h.example", "root@localhost": "root@localhost" },
    ["a", "a@", "a@b@c", "a b@h", "a..b@h", "A <a@h>"],
    "must be an email address",
  ],
  [
    "!env",
    "format: host",
    { my_db: "my_db", "10.0.0.1": "10.0.0.1", "::1": "::1", "a.example.": "a.example." },
    ["h:80", "http://h", "256.0.0.1", "1.2.3", "-a", "a..b", "a b", "1:2"],
    "must be a host name or an IP address, without a scheme or port",
  ],
  ["!env/array", "of: integer", { "1, -2": [1, -2] }, ["1,x"], "has an item that is not an integer"],
  ["!env/array", "of: float", { ".5": [0.5] }, ["x"], "has an item that is not a number"],
  [
    "!env/array",
    "of: bool",
    { "on,0": [true, false] },
    ["x"],
    "has an item that is not true/false, yes/no, on/off or 1/0",
  ],
  ["!env/array", "of: [1, b]", { "b, 1": ["b", 1] }, ["c"], "has an item that is not one of 1, b"],
  [
    "!env/port",
    "",
    { 0: 0, " 65535 ": 65535 },
    ["65536", "-1", "80x", "8.5", "_"],
    "is not a port from 0 to 65535",
  ],
  [
    "!env/duration",
    "",
    { 0: 0, "250ms": 250, "1.1s": 1100, "1.5h": 5.4e6, "1h 30m": 5.4e6, "2 days": 1728e5, "1w": 6048e5 },
    ["s", "-1s", "1h30", "1M", "1y", "1 constructor"],
    "is not a duration such as 250ms, 30s, 1h30m or 2 days",
  ],
  ["!env/duration", "", {}, ["30", "0.5"], "has no unit: write it like 250ms, 30s or 1h30m"],
  [
    "!env/bytes",
    "",
    { 512: 512, "512b": 512, "10kB": 1e4, "64kib": 65536, "2GiB": 2 ** 31, "1.1 MB": 1.1e6 },
    ["1.5", "-1", "kB", "1 XB", "9999999PB"],
    "is not a size such as 512, 10kB or 64KiB",
  ],
  [
    "!env/bytes",
    "",
    {},
    ["10M", "1k"],
    "has an ambiguous unit: write kB or MB for powers of 1000, KiB or MiB for powers of 1024",
  ],
  ["!env/integer", "hint: Ask ops", { 1: 1 }, ["x"], "is not an integer. Ask ops"],
  ["!cron", "", { 1: 1 }, ["MARKER"], "must be a cron line"],
])("%s {%s}", (tag, rules, accepted, refused, message) => {
  test("takes what fits, and states the rule for the rest", async () => {
    for (const [V, value] of Object.entries(accepted))
      expect(await outcome(form(tag, rules), { V })).toEqual(value);
    for (const V of refused) expect(await outcome(form(tag, rules), { V }), V).toBe(`V ${message}`);
    delete process.env.V;
  });

  test("lets its ? form be unset", async () => expect(await outcome(form(`${tag}?`, rules))).toBeNull());
});

test.each([
  ["!env/integer\n  name: V\n  mxa: 3", 3, 'has no key "mxa". Did you mean "max"?'],
  [
    "!env/bool\n  name: V\n  optional: true",
    3,
    'has no key "optional". It takes name, fallback, formerly, hint, sensitive',
  ],
  ["!env {name: V, fallback: ab,MARKER}", 1, "has a key without a value"],
  ["!env\n  name: V\n  min: 3", 3, 'does not take "min", which is a rule of !env/integer, !env/float'],
  ["!cron\n  name: V\n  pattern: a", 3, 'does not take "pattern"'],
  ["!env/integer\n  name: V\n  min: 3\n  max: 2", 3, 'has "min" above "max"'],
  ["!env/duration\n  name: V\n  min: 1s\n  max: 5", 4, 'has a "max" that has no unit'],
  ["!env/integer\n  name: V\n  max: !env/integer W", 3, 'needs a constant for "max"'],
  ["!env\n  name: V\n  pattern: a)(b", 3, "no valid regular expression"],
  ["!env\n  name: V\n  pattern: !secret MARKER", 3, "cannot be a secret"],
  ["!env\n  name: V\n  format: uri", 3, "The nearest is url"],
  ["!env\n  name: V\n  protocols: [https]", 3, "only with format: url"],
  ["!env/uri\n  name: V\n  protocols: ['https:']", 3, "without a colon"],
  ["!env\n  name: V\n  sensitive: maybe", 3, "one of true, false"],
  ["!env\n  name: V\n  formerly: [VITE_V]", 3, "has the public VITE_V as a former name of the private V"],
  [
    "!env\n  name: V\n  minLength: 9\n  fallback: MARKER",
    4,
    "has a fallback that must have at least 9 characters",
  ],
  [
    "!env/array\n  name: V\n  of: integer\n  fallback: [1, x]",
    4,
    "has a fallback that has an item that is not an integer",
  ],
  ["!env/duration [V, 30]", 1, "has a fallback that has no unit"],
  [
    "!case\n  - !env/enum {name: V, values: [disk]}\n  - disk: 1\n    dsik: 2",
    4,
    'has the key "dsik", which its subject can never be. Did you mean "disk"?',
  ],
  ["!case [!env/bool V, {true: 1}]", 1, "has no key for false"],
  ["!case [c, {a: 1, b: 2}]", 1, "has a subject that must be one of a, b"],
  ["!case [!env V, [a]]", 1, "takes [subject, {key: value"],
])("%j fails the build at line %i", (yaml, line, message) => {
  const { errors } = createParser({ env: {}, tags }).parse(`v: ${yaml}`);
  expect(errors).toMatchObject([
    { code: "wrong-arguments", line, message: expect.stringContaining(message) },
  ]);
  expect(errors[0].message).not.toContain("MARKER");
});

test.each([
  ["!env/integer {name: V, formerly: [OLD, OLDER]}", { V: "", OLDER: "2" }, 2],
  [
    "!env/integer {name: V, formerly: [OLD, OLDER], max: 1}",
    { OLD: "2", OLDER: "1" },
    "OLD must be at most 1",
  ],
  ["!env {name: V, formerly: OLD}", {}, "V is not set"],
  ["!env {name: V, formerly: OLD, fallback: x}", { OLD: "old" }, "old"],
  ["!env {name: V, formerly: OLD}", { OLD: "old", OLD_TEST: "alias" }, "alias", { keyAlias: "test" }],
  ["!env [V, !env [V2, !env V3]]", {}, "V3 is not set. It is the fallback of V and V2"],
  [
    "!env/integer {name: V, min: 2, fallback: !env V2}",
    { V2: "1" },
    "V has a fallback that must be at least 2",
  ],
  ["{a: !env/duration [V, 1.5s], b: !env/duration [V2, !ref a]}", {}, { a: 1500, b: 1500 }],
  ["!env/duration [V, !if [!env/bool? V2, 1s, !env/duration? V3]]", { V3: "2s" }, 2000],
  ["!env/array {name: V, of: integer, fallback: [1, 2]}", {}, [1, 2]],
  ["!env? {name: V, format: url}", { V: "" }, null, { strict: true }],
  ["!case [!env/integer V, {1: one}, other]", { V: "01" }, "one"],
  ["!case [!env V, {a: 1}, null]", { V: "constructor" }, null],
  ["!case [!env? V, {null: unset}, set]", {}, "unset"],
  ["!case [!env V, {a: !env V2}]", {}, "V is not set"],
  ["!case [!env V, {a: 1, b: 2}]", { V: "c" }, "!case of V must be one of a, b"],
  ["!case [1.10, {1.1: !ref nowhere, 1.10: right}, !ref nowhere]", {}, "right"],
  ["!path [v, !case [!env V, {a: 1.10}]]", { V: "a" }, "v/1.10"],
  ["{a: !case [!env V, {a: {b: 1}}], c: !ref [a, b]}", { V: "a" }, { a: { b: 1 }, c: 1 }],
])("%s with %j gives %j", async (yaml, env, expected, options = {}) => {
  expect(await outcome(yaml, env, options)).toEqual(expected);
});

test("a key of a !case is no part of a key path, and is not listed for a sensitive subject", () => {
  const { parse } = createParser({ env: { V: "a", API_TOKEN: "x" } });
  expect(parse("s: !case [!env V, {a: {b: !env B}}]").errors).toMatchObject([{ path: "s.b" }]);
  expect(parse("!case [!env API_TOKEN, {MARKER: 1}]").errors).toMatchObject([
    { message: "!case of API_TOKEN must be one of its keys" },
  ]);
});

test("!case is as secret as !if", async () => {
  const yaml = `shared: {c: {pw: !secret a}}
development: {a: !case [!env [V, a], {a: 1}], b: !case [!env [VITE_V, a], {a: 1, b: !secret x}], c: !case [!env [VITE_V, a], {a: {pw: x}}], d: !case [!env [VITE_V, a], {a: 1}]}`;
  expect({ ...(await configOf(yaml, { target: "client", strict: true })) }).toEqual({ d: 1 });
});

test("a custom tag of a new tag's name goes on replacing it", () => {
  const own = { case: ([text]) => text.toUpperCase(), "env/port": envTag({ coerce: (text) => `:${text}` }) };
  expect(createParser({ tags: own, env: { P: "99999" } }).parse("[!case a, !env/port P]").value).toEqual([
    "A",
    ":99999",
  ]);
});

test("each rule and tag has its exact type, and a !case narrows", async () => {
  const TYPES = {
    "!env/integer {name: V, min: 1, max: 2}": "number",
    "!env/integer? {name: V, formerly: W, hint: h, sensitive: false}": "number | null",
    "!env {name: V, minLength: 1, maxLength: 2, pattern: a}": "string",
    "!env {name: V, format: url, protocols: https}": "string",
    "!env/uri {name: V, protocols: https}": "URL",
    "!env/array {name: V, of: text}": "readonly string[]",
    "!env/array? {name: V, of: float}": "readonly number[] | null",
    "!env/array {name: V, of: bool}": "readonly boolean[]",
    "!env/array {name: V, of: [a, 1]}": 'readonly ("a" | 1)[]',
    "!ref [k8, 3]": '"a" | 1',
    "!env/port V": "number",
    "!env/duration [V, 1s]": "number",
    "!env/bytes? V": "number | null",
    "!case [!env V, {a: true}, false]": "boolean",
    "!case [!env V, {a: 1, b: x}]": "number | string",
    "!case [!env V, {a: {kind: a, n: 1, dir: !env D}, b: {kind: b, n: 1}}]":
      '{ readonly kind: "a"; readonly n: number; readonly dir: string } | { readonly kind: "b"; readonly n: number }',
    "[!case [!env V, {a: {k: 1}, b: {k: 2}}]]": "readonly ({ readonly k: 1 } | { readonly k: 2 })[]",
    "!case [!env V, {a: {k: !secret x}, b: {k: y}}]": "{ readonly k: string }",
  };
  const project = createProject({
    "tsconfig.json": { compilerOptions: { strict: true, noEmit: true, module: "preserve", types: [] } },
    "app.nero.yml": Object.keys(TYPES)
      .map((tag, index) => `k${index}: ${tag}`)
      .join("\n"),
    "main.ts": `import config from "./app.nero.yml";
type Same<A, B> = [A] extends [B] ? ([B] extends [A] ? (0 extends 1 & A ? false : true) : false) : false;
${Object.values(TYPES)
  .map((type, index) => `true satisfies Same<typeof config.k${index}, ${type}>;`)
  .join("\n")}
if (config.k15.kind === "a") config.k15.dir.length;
// @ts-expect-error
config.k15.dir;`,
  });
  expect((await project.nero(["types"])).code).toBe(0);
  expect(await project.tsc()).toMatchObject({ code: 0, output: "" });
});

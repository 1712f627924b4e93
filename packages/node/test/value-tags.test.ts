import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { errorsOf, read } from "./reading.ts";

describe("!ref", () => {
  test.each([
    ["a: !ref [b, 1, c]\nb: [0, {c: 2}]", 2],
    ["a: !ref [b, -1]\nb: [1, 2]", 2],
    ["a: !ref [b, 1.10]\nb: {1.10: x, 1.1: y}", "x"],
    ["a: !ref [b, c]\nb: !ref d\nd: {c: 3}", 3],
    ["a: !ref [b, d]\nb: !secret {c: 4, d: !ref [b, c]}", 4],
    ["a: !ref [b, k, 0]\nb: !env/json JSON", 5],
    ["a: !ref [b, !env KEY]\nb: {x: 6, y: 7}", 6],
    ["a: !ref [!env KEY]\nb: !ref a\nx: 8", 8],
    ["a: !ref b.c\nb.c: 9", 9],
  ])("%j", (yaml, value) => expect(read(yaml, { JSON: '{"k":[5]}', KEY: "x" }).a).toBe(value));

  test.each([
    ["a: !ref prot\nport: 1", "missing-ref", 'Did you mean "port"?'],
    ["a: !ref [b, 2]\nb: [1]", "missing-ref", "[b, 2]"],
    ["a: !ref [b, length]\nb: text", "missing-ref", "[b, length]"],
    ["a: !ref toString", "missing-ref", "[toString]"],
    ["a: !ref b\nb: !ref a", "circular-ref", "a → b → a"],
    ["a: {b: !ref a}", "circular-ref", "a → a.b → a"],
    ["a: !env [A, !ref a]", "circular-ref", "a → a"],
    ["a: !ref []", "wrong-arguments", "takes a key"],
    ["a: !ref [b, !env KEY]\nb: {}", "invalid-value", "leads to no value"],
  ])("refuses %j", (yaml, code, message) => {
    expect(errorsOf(yaml, { KEY: "x" })).toMatchObject([{ code, message: expect.stringContaining(message) }]);
  });
});

describe("!path", () => {
  test.each([
    ["[a/, /b/, c]", "a/b/c"],
    ["[/, a]", "/a"],
    ["[/]", "/"],
    ["[a, /, b/]", "a/b/"],
    ['["", a, ""]', "a"],
    ["[v, 1.10, 007]", "v/1.10/007"],
  ])("joins %s", (parts, value) => expect(read(`!path ${parts}`)).toBe(value));

  test("refuses a null part", () => {
    expect(errorsOf("!path [!env? BASE, a]")).toMatchObject([
      { message: "!path of BASE has a part that is null" },
    ]);
  });

  test("finds the nearest root above the file", () => {
    const top = mkdtempSync(join(tmpdir(), "nero-"));
    onTestFinished(() => rmSync(top, { recursive: true }));
    mkdirSync(join(top, "web/config"), { recursive: true });
    for (const marker of [".git", "package.json", "web/package.json"]) writeFileSync(join(top, marker), "");
    const options = { file: join(top, "web/config/app.yml") };
    const yaml = "[!path/git_root , !path/package_root logs, !path/git_root [!env A, b]]";
    expect(read(yaml, { A: "a" }, options)).toEqual([top, `${top}/web/logs`, `${top}/a/b`]);
    expect(errorsOf("!path/rails_root", {}, options)).toMatchObject([{ code: "root-not-found" }]);
  });
});

describe("!uri", () => {
  test("takes an unquoted @host", () => {
    expect(read("!uri\n- smtp://\n- me\n- @host").href).toBe("smtp://me@host");
    expect(errorsOf("- @host")).toMatchObject([{ code: "syntax", line: 1, column: 3 }]);
  });

  test("is its text inside other tags, through refs and collections too", () => {
    const yaml = `a: !uri https://h
b: !env/uri B
c: !str/format ["%s/x %s/y", !ref a, !ref b]
d: !echo {inner: [!ref a]}
e: !env [E, !ref a]`;
    expect(read(yaml, { B: "https://b" }, { tags: { echo: (args) => args } })).toEqual({
      a: new URL("https://h"),
      b: new URL("https://b"),
      c: "https://h/x https://b/y",
      d: { inner: ["https://h"] },
      e: "https://h",
    });
  });
});

describe("!str/format", () => {
  // The expected texts come from Ruby 3.1.
  test.each([
    ['"%.2f %.2f %.1f", 2.675, 1.005, 0.25', "2.68 1.00 0.2"],
    ['"%.25f", 0.1', "0.1000000000000000055511151"],
    ['"%s %s %s", 1.0, 0.00001, 12345678901234567890', "1.0 1.0e-05 12345678901234567890"],
    ['"%d %d %x", "0x1f", "017", 12345678901234567890', "31 15 ab54a98ceb1f0ad2"],
    ['"%+x %#g %f", -255, 1.5, -.inf', "-ff 1.50000 -Inf"],
    ['"%-*d|%.*f", 3, 1, 1, 2.25', "1  |2.2"],
    ['"%5<a>d %<a>-3d|%-3{a}|", {a: 1}', "    1 1  |1  |"],
  ])("writes [%s]", (args, value) => expect(read(`!str/format [${args}]`)).toBe(value));

  test.each([
    ['"%a", 1', "does not support %a"],
    ['"%p", 1', "does not support %p"],
    ['"%x", -1', "negative number"],
    ['"%s %s", a', "too few arguments"],
    ['"%1$s %s", a, b', "mixes"],
    ['"50%"', "write %% for a plain %"],
    ['"%d", hunter2', "needs an integer"],
    ['"%d", null', "needs an integer"],
    ['"%{b}", {a: 1}', 'the key "b"'],
    ['"%s", [a]', "list or mapping"],
  ])("refuses [%s]", (args, message) => expect(() => read(`!str/format [${args}]`)).toThrow(message));
});

test("!secret is the value as if untagged", () => {
  const yaml =
    '[!secret 1, !secret "1", !secret true, !secret , !secret [a], !secret {a: !uri https://h}, !secret 9007199254740993]';
  expect(read(yaml)).toEqual([1, "1", true, null, ["a"], { a: new URL("https://h") }, 9007199254740993n]);
});

import { describe, expect, test } from "vitest";
import { errorsOf, read, thrownBy, warningsOf } from "./reading.ts";

test("scalars follow YAML 1.2, without losing digits", () => {
  expect(
    read("[yes, 0o17, 0x1f, 1e3, -0, .inf, .nan, ~, 2024-01-02, 9007199254740993, !!float 1, !!str 1]"),
  ).toEqual([...["yes", 15, 31, 1000, -0, 1 / 0, Number.NaN, null, "2024-01-02", 9007199254740993n, 1, "1"]]);
  expect(read("!!timestamp 2001-12-14 21:59:43.10 -5")).toEqual(new Date("2001-12-15T02:59:43.100Z"));
});

test("in YAML 1.1, a leading zero makes an octal number or none", () => {
  const yaml = "[089, -09, 0_8, !secret 089, !!int 089, 017, 0, 89, 08.5]";
  expect(read(`%YAML 1.1\n---\n${yaml}`)).toEqual(["089", "-09", "0_8", "089", 89, 15, 0, 89, 8.5]);
  expect(read("[089]", {}, { yamlVersion: "1.1" })).toEqual(["089"]);
  expect(read("[089]")).toEqual([89]);
});

test("YAML 1.1 gives Ruby's booleans, and dates stay text", () => {
  const yaml = "{on: yes, b: Off, n: y, d: 2024-01-02, e: 1_000, f: !secret no}";
  const value = { on: true, b: false, n: "y", d: "2024-01-02", e: 1000, f: false };
  expect(read(`%YAML 1.1\n---\n${yaml}`)).toEqual(value);
  expect(read(yaml, {}, { yamlVersion: "1.1" })).toEqual(value);
});

test("keys are their text as written", () => {
  expect(Object.keys(read('{1.10: a, 007: b, null: c, "": d, "<<": e}'))).toEqual([
    "1.10",
    "007",
    "null",
    "",
    "<<",
  ]);
});

test("own keys win over merged ones, and earlier merges over later", () => {
  expect(read("a: &a {x: 1, y: 1}\nb: &b {y: 2, z: 2}\nc: {x: 0, <<: [*a, *b]}").c).toEqual({
    x: 0,
    y: 1,
    z: 2,
  });
});

describe("a file as people save it", () => {
  const clean = 'größe: "🔥"\ntext: |\n  one\n  two\nport: !env/integer [PORT, 1]\n';
  const utf16 = (text) => Buffer.from(text, "utf16le");
  const forms = {
    "UTF-8 with a mark": (text) => Buffer.from(`\uFEFF${text}`),
    "UTF-16 LE": (text) => utf16(`\uFEFF${text.replaceAll("\n", "\r\n")}`),
    "UTF-16 BE": (text) => utf16(`\uFEFF${text}`).swap16(),
    "UTF-16 LE without a mark": utf16,
    "UTF-16 BE without a mark": (text) => utf16(text).swap16(),
    CRLF: (text) => text.replaceAll("\n", "\r\n"),
    CR: (text) => text.replaceAll("\n", "\r"),
    "no final newline": (text) => text.trimEnd(),
    "an end marker": (text) => `${text}...\n`,
  };

  test.each(Object.entries(forms))("%s", (_, save) => {
    expect(read(save(clean))).toEqual({ größe: "🔥", text: "one\ntwo\n", port: 1 });
    expect(read(save(`---\n${clean}`))).toEqual(read(clean));
    expect(errorsOf(save(`${clean}bad: !nope x\n`))).toMatchObject([{ line: 6, column: 6 }]);
  });

  test.each([
    ["Latin-1", Buffer.from("a: 1\r\nb: größe\n", "latin1"), 2, "not valid UTF-8"],
    ["a cut-off character", Buffer.from("a: 1\n\nb: é").subarray(0, -1), 3, "not valid UTF-8"],
    ["a lone surrogate", utf16("\uFEFFa: 1\nb: \ud800x"), 2, "not valid UTF-16"],
    ["UTF-32", Buffer.from([0xff, 0xfe, 0, 0, 97, 0, 0, 0]), 1, "Save it as UTF-8"],
  ])("%s is refused with its line", (_, bytes, line, message) => {
    expect(errorsOf(bytes)).toMatchObject([
      { code: "encoding", line, message: expect.stringContaining(message) },
    ]);
  });
});

describe("a near miss names its cause", () => {
  test.each([
    ["a:\n\tb: 1", 2, "tab"],
    ["a:\n  b: 1\n\tc: 2", 3, "tab"],
    ["a:\n\u00a0\u00a0b: 1", 2, "non-breaking space"],
    ["a:\n  b: 1\n \u00a0c: 1", 3, "non-breaking space"],
    ["a:\u00a01", 1, "non-breaking space"],
    ["a: 1\nb:\u00a02\nc: 3", 2, "non-breaking space"],
    ["a:\n  -\u00a0x", 2, "non-breaking space"],
    ["a: !env\u00a0PORT", 1, "non-breaking space"],
    ["a: !env [PORT,\u00a01]", 1, "non-breaking space"],
    ["a: !env “PORT”", 1, "Curly quotes"],
    ["a: !env [PORT, ‘x’]", 1, "Curly quotes"],
    ["a: !str/format [“%s: %s”, a, b]", 1, "Curly quotes"],
    ["a: !ENV PORT", 1, "lower case. Did you mean `!env`?"],
    ["a: !evn PORT", 1, "Did you mean `!env`?"],
    ["a: !env/inte PORT", 1, "Did you mean `!env/integer`?"],
    ["a: !env/boool A", 1, "Did you mean `!env/bool`?"],
    ["a: !str/fromat [a]", 1, "Did you mean `!str/format`?"],
    ["a: !env $PORT", 1, "without $ or braces: !env PORT"],
    ["a: !env ${PORT}", 1, "without $ or braces: !env PORT"],
    ["a: !env [${PORT}, 1]", 1, "without $ or braces"],
    ["a: !env PORT, 3000", 1, "!env [PORT, fallback]"],
    ["a: !env [PORT 3000]", 1, "!env [PORT, fallback]"],
    ["a: !env [A, b, c]", 1, "[NAME, fallback]"],
    ["a: !env", 1, "[NAME, fallback]"],
    ["a: {b: 1}\nc: !ref a/b", 2, "!ref [a, b]"],
    ["a: !str/format [%s, x]", 1, "must be quoted"],
    ["a: !str/format\n  - %s/x\n  - y", 2, "must be quoted"],
    ["a: !path !env A", 1, "one tag"],
    ["a: !secret !env A", 1, "one tag"],
    ["a: &a 1\nb: !secret *a", 2, "alias takes no tag"],
    ["!env A: 1", 1, "tag stands on a key"],
    ["a:\n  !secret b: 1", 2, "tag stands on a key"],
    ["? [a]\n: 1", 1, "key must be text"],
    ["<% if x %>\na: 1\n<% end %>", 1, "ERB"],
    ["a: 1\nb: 2\na: 3", 3, 'Duplicate key "a", first used on line 1'],
    ['1: a\n"1": b', 2, "Duplicate key"],
    ["a: *b", 1, "no anchor"],
    ["a: &a [*a]", 1, "circular"],
    ["a: {<<: 1}", 1, "merges only mappings"],
    ["a: !!int x", 1, "does not fit"],
    ["a: !!timestamp 2023-02-29", 1, "calendar"],
    ["a: 1\nb: \x02", 2, "control character"],
  ])("%j", (yaml, line, cause) => {
    expect(errorsOf(yaml)[0]).toMatchObject({ line, message: expect.stringContaining(cause) });
  });

  test.each([
    ["a:\n  b:\u00a0c d\n  # note\n  e: 1\n  f: 2\ng: 3", "non-breaking"],
    ['a:\n  b:\u00a0"say ‘hi’"\n  e: 1\n  f: 2', "non-breaking"],
    ["a:\n\tb: 1\n  # note\n  e: 1\n  f: 2", "tab"],
  ])("and not the lines that it upsets: %j", (yaml, cause) => {
    expect(thrownBy(yaml).issues).toMatchObject([{ line: 2, message: expect.stringContaining(cause) }]);
  });

  test("an odd space inside a text block is not blamed for another error", () => {
    const { issues } = thrownBy("a: |\n  x:\u00a0y\nb: [");
    expect(issues).toMatchObject([{ line: 3, message: expect.stringContaining("end with a ]") }]);
  });

  test("ERB is a warning that shows the tag", () => {
    const yaml = 'a: <%= ENV["HOST"] %>\nb: "<%= ENV.fetch(\'PORT\') { 1 } %>"';
    expect(warningsOf(yaml).map(({ message }) => message.split("tag: ")[1])).toEqual([
      "!env HOST.",
      "!env PORT.",
    ]);
  });

  test("the same characters are fine inside text", () => {
    const yaml = "a: “Prix 5\u00a0€”\nb: !env [B, '“x”']";
    expect([read(yaml), warningsOf(yaml)]).toEqual([{ a: "“Prix 5\u00a0€”", b: "“x”" }, []]);
    expect(warningsOf("port: 3000\u00a0")).toMatchObject([{ code: "odd-space" }]);
  });
});

describe("an error", () => {
  test("lists all of a file's problems, with a frame for each", () => {
    const error = thrownBy(
      "title: Shop # note\nport: !evn [PORT, 3000]\nport: 2\ndb: {url: !ref [no, where]}\n",
    );
    expect(error.issues.map(({ code, line, column, path }) => [code, line, column, path])).toEqual([
      ["unknown-tag", 2, 7, "port"],
      ["duplicate-key", 3, 1, "port"],
      ["missing-ref", 4, 11, "db.url"],
    ]);
    expect(error.frame.split("\n\n")[0]).toBe(
      "1 | title: •••\n2 | port: !evn [PORT, •••]\n  |       ^\n3 | port: •••",
    );
    expect(error.frame).toContain("4 | db: {url: !ref [no, where]}\n  |           ^");
  });

  test.each([
    "a: !secret MARKER\nb: !nope x",
    "a: !secert MARKER",
    "a: !secretMARKER",
    "a: !env [A, !xMARKER1 ]",
    "a: !secret MARKER: x",
    "a: !secret *MARKER",
    "a: !secret !MARKER",
    'a: !secret "MARKER\nb: 1',
    'a: !secret "\\MARKER"',
    "a: !secret |MARKER",
    "a: !secret @MARKER",
    "a: !secret\n  MARKER: 1\n  MARKER: 2",
    "a: !env [!secret MARKER]",
    "a: !secret |\n  MARKER: x\nb: !nope x",
    "a: !secret |\nMARKER\nb: 1",
    "a: !secret [\n  MARKER: 1,\n  !MARKER x]",
    "a: !secret\n- MARKER: 1\nb: !nope x",
    'a: "x\nb: !secret MARKER',
    "a: !env [A, MARKER]]",
    "a: !env A, MARKER",
    "a: !env [A, MARKER MARKER, 1]",
    "a: !env\n  - A\n  - MARKER\n  - 1",
    "a: !env/integer [A, !secret MARKER]",
    "a: !env [!secret MARKER MARKER]",
    "a: !ref [!secret MARKER]",
    "a: !uri [!secret MARKER]",
    'a: !str/format [!secret "%{MARKER}", {}]',
    "# MARKER\na: !nope x # MARKER",
    "a: &a MARKER\nb: !secret [*a]\nc: ]",
  ])("holds no value of %j", (yaml) => {
    const { message, frame, issues } = thrownBy(yaml);
    expect(JSON.stringify([message, frame, issues])).not.toMatch(/ARKER/);
  });
});

import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { createParser } from "../src/index.ts";
import { errorsOf, read } from "./reading.ts";

function folder(files) {
  const root = mkdtempSync(join(tmpdir(), "nero-"));
  onTestFinished(() => rmSync(root, { recursive: true }));
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    writeFileSync(join(root, name), text);
  }
  return root;
}

function load(files, options = {}) {
  const { value, errors } = createParser({ env: {}, strict: true, ...options }).parseFile(
    join(folder(files), "app.yml"),
  );
  const shorten = (text) => text.replace(/\S*nero-\w+\//g, "");
  return (
    value ??
    errors.map(({ code, file, line, message }) => `${code} ${shorten(file)}:${line} ${shorten(message)}`)
  );
}

const DB = "shared: {host: h, pool: 1, copy: !ref pool}\ndevelopment:\nproduction: {pool: 9}";

describe("!include", () => {
  test("gives the other file's config for the same mode, or for a root", () => {
    const files = {
      "app.yml": "a: !include sub/db.yml\nb: !include ./sub/db.yml?root=shared\nc: !ref [a, pool]\npool: 0",
      "sub/db.yml": DB,
    };
    expect(load(files, { mode: "production" })).toEqual({
      a: { host: "h", pool: 9, copy: 9 },
      b: { host: "h", pool: 1, copy: 1 },
      c: 9,
      pool: 0,
    });
  });

  test("counts from the file that has it, and may be any value or argument", () => {
    const files = {
      "app.yml": 'a: !include sub/one.yml\nb: !str/format ["%s!", !include sub/two.txt]',
      "sub/one.yml": "[!include two.txt]",
      "sub/two.txt": "word",
    };
    expect(load(files)).toEqual({ a: ["word"], b: "word!" });
  });

  test("merges after <<, under own keys and earlier merges, and its refs stay inside", () => {
    const files = {
      "app.yml":
        "x: &x {host: x}\na: &a {<<: [*x, !include db.yml], pool: 2}\nb: {<<: *a}\n<<: !include db.yml",
      "db.yml": DB,
    };
    const a = { host: "x", pool: 2, copy: 1 };
    expect(load(files)).toEqual({ host: "h", pool: 1, copy: 1, x: { host: "x" }, a, b: a });
  });

  test("may be a section, merges between shared and a section, and is not read for another", () => {
    const files = {
      "app.yml":
        "shared: {db: !include db.yml}\ndevelopment: !include dev.yml\nproduction: !include missing.yml",
      "dev.yml": "db: {host: dev}",
      "db.yml": DB,
    };
    expect(load(files)).toEqual({ db: { host: "dev", pool: 1, copy: 1 } });
  });

  test("merges sections with ?root=false, and refuses a flat config beside them", () => {
    const app = (query) => ({
      "app.yml": `<<: !include db.yml${query}\ndevelopment: {a: 1}`,
      "db.yml": "shared: {b: {c: 2}}\ndevelopment:",
    });
    expect(load(app("?root=false"))).toEqual({ a: 1, b: { c: 2 } });
    expect(load(app(""))[0]).toContain("ambiguous-section db.yml:1");
  });

  test("lists the bad variables of all files in one error", () => {
    expect(
      load(
        { "app.yml": "a: !env A\nb: !include b.yml", "b.yml": "\n\nc: !env/integer C" },
        { env: { C: "x" } },
      ),
    ).toEqual(["missing-variable app.yml:1 A is not set", "invalid-variable b.yml:3 C is not an integer"]);
  });

  test.each([
    [{ "b.yml": "\nc: !nope x" }, "unknown-tag b.yml:2"],
    [{ "b.yml": "\n\tc: 1\nd: [" }, "syntax b.yml:2"],
    [{ "b.yml": "c: !ref own" }, "missing-ref b.yml:1"],
    [{ "b.yml": "production: {}" }, "missing-section b.yml:1"],
    [{ "b.yml": "c: 0644" }, "lost-digits b.yml:1"],
    [{}, "unreadable app.yml:2 !include fails for b.yml"],
    [
      { "b.yml": "!include c.yml", "c.yml": "[!include b.yml]" },
      "circular-include c.yml:1 Circular include: b.yml → c.yml → b.yml",
    ],
    [{ "b.yml": "c: !include [!env A]" }, "wrong-arguments b.yml:1"],
    [{ "b.yml": "<<: !include c.yml", "c.yml": "[1]" }, "bad-merge b.yml:1"],
  ])("points into the file that has the fault: %j", (files, start) => {
    expect(load({ "app.yml": "own: 1\nb: !include b.yml", ...files })[0].slice(0, start.length)).toBe(start);
  });

  test.each([
    ["5 million values", 30, (next) => `[!include ${next}, !include ${next}]`],
    ["200 levels", 120, (next) => `[[!include ${next}]]`],
    ["200 levels", 300, (next) => `!include ${next}`],
    ["8 MiB", 3, (next) => `a: !include ${next}\n# ${"x".repeat(3_000_000)}`],
  ])("counts the limit of %s over all files", (limit, count, text) => {
    const files = Array.from({ length: count }, (_, index) => [
      index ? `${index}.yml` : "app.yml",
      text(`${index + 1}.yml`),
    ]);
    expect(load({ ...Object.fromEntries(files), [`${count}.yml`]: "1" })).toEqual([
      expect.stringContaining(limit),
    ]);
  });

  test("is searched for a key that is secret only in part", () => {
    const app = "development: {db: !include dev.yml}\nproduction: {db: !include live.yml}";
    const files = { "app.yml": app, "dev.yml": "pw: !secret dev", "live.yml": "pw: live" };
    expect(load(files, { mode: "production" })).toEqual([
      expect.stringMatching(/^mixed-secrecy .* at dev.yml:1/),
    ]);
  });

  test("gives way to a custom tag of that name", () => {
    const tags = { include: ([name]) => name };
    expect(load({ "app.yml": "production: !include x" }, { tags })).toEqual({ production: "x" });
  });
});

describe("!if", () => {
  const yaml = "!if [!env/bool? ON, {url: !env/uri URL}, !env [OTHER, off]]";

  test("needs only the variables of the branch that is taken", () => {
    expect(read(yaml, { URL: "not a URL" })).toBe("off");
    expect(read(yaml, { ON: "1", URL: "https://h" })).toEqual({ url: new URL("https://h") });
    expect(errorsOf(yaml, { ON: "1" })).toMatchObject([{ variable: "URL" }]);
  });

  test("is off for false and null alone", () => {
    const conditions = ["false", "null", "!env? X", "!env/json? J", "0", '""', "[]", "true"];
    expect(read(`[${conditions.map((condition) => `!if [${condition}, on]`)}]`, { J: "null" })).toEqual([
      null,
      null,
      null,
      null,
      "on",
      "on",
      "on",
      "on",
    ]);
  });

  test("may guard a ref with a constant condition", () => {
    const guarded =
      "shared: {dsn: !if [!ref sentry, &ref !ref [sentry, dsn]]}\ndevelopment: {sentry: {dsn: a}}\nproduction: {sentry: null}";
    expect(["development", "production"].map((mode) => read(guarded, {}, { mode }).dsn)).toEqual(["a", null]);
    expect(errorsOf(guarded.replace("null}", "null, used: *ref}"), {}, { mode: "production" })).toMatchObject(
      [{ code: "missing-ref" }],
    );
  });

  test("blames no branch for a condition that is missing", () => {
    expect(errorsOf("!if [!env/bool ON, !env A, !env B]")).toMatchObject([{ variable: "ON" }]);
  });

  test("passes a URL on as its text, and lets refs in", () => {
    const config = read('a: !if [!env/bool ON, {u: !uri https://h}]\nb: !str/format ["%s/x", !ref [a, u]]', {
      ON: "1",
    });
    expect(config).toEqual({ a: { u: new URL("https://h") }, b: "https://h/x" });
  });

  test.each(["!if x", "!if [a]", "!if [a, b, c, d]", "!if {a: b}"])("refuses %s", (text) =>
    expect(errorsOf(text)).toMatchObject([{ code: "wrong-arguments" }]),
  );
});

describe("secretFiles", () => {
  const options = { secretFiles: true };
  const mounted = (content) => join(folder({ secret: content }), "secret");

  test.each([
    ["two\nlines\n\n", "two\nlines\n"],
    ["windows\r\n", "windows"],
    [" bare ", " bare "],
  ])("reads %j less one final line end", (content, value) => {
    expect(read("!env A", { A_FILE: mounted(content), A: "" }, options)).toBe(value);
  });

  test("converts, follows the key alias, and exports", () => {
    const env = { A: "1", A_TEST_FILE: mounted("2\n"), B_FILE: mounted("b") };
    expect(read("[!env/integer A, !env/export B, !env B]", env, { ...options, keyAlias: "test" })).toEqual([
      2,
      "b",
      "b",
    ]);
    expect(read("!env B", env, options)).toBe("b");
  });

  test("is for private variables, and only with the option", () => {
    const path = mounted("x");
    expect([read("!env? VITE_A", { VITE_A_FILE: path }, options), read("!env? A", { A_FILE: path })]).toEqual(
      [null, null],
    );
  });

  test("refuses both at once, and a file that cannot be read, even where there is a fallback", () => {
    const env = {
      A: "MARKER",
      A_FILE: mounted("MARKER"),
      B_FILE: "/MARKER",
      C_FILE: mounted(Buffer.from([0xff])),
    };
    const errors = errorsOf("[!env A, !env [B, x], !env C]", env, options);
    expect(errors.map(({ message }) => message)).toEqual([
      "A and A_FILE are both set: unset one",
      "B cannot be read as text from the file that B_FILE names (ENOENT)",
      expect.stringContaining("C cannot be read as text"),
    ]);
  });
});

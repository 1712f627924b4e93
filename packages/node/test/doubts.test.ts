import { expect, test } from "vitest";
import { envTag } from "../../core/src/tags/define.ts";
import { errorsOf, read, warningsOf } from "./reading.ts";

const codes = (yaml, options) => warningsOf(yaml, options).map(({ code }) => code);

test.each([
  ["defaults: {a: 1}\ndevelopment:", "unused-block"],
  ["Default: {a: 1}\nshared: {}\ndevelopment:", "unused-block"],
  ["default: &forgotten {a: 1}\ndevelopment:", "unused-block"],
  ["Shared: {a: 1}\ndevelopment:", "unused-block"],
  ["sahred: {a: 1}\ndevelopment:", "unused-block"],
  ["shared: {a: 1}\ntest: {a: 2}", "read-flat"],
  ["dev: {a: 1}\nprod: {a: 2}", "read-flat"],
  ["shared: {a: 1}\nprodution: {a: 2}", "read-flat"],
  ["shared: &list [one]\ndevelopment:", "ambiguous-section"],
  ["development:\nproduction: {a: [!evn A]}", "unknown-tag"],
  ["a: '${A:?required}'", "shell-variable"],
  ["a: $DB_PORT", "shell-variable"],
  ["a: !env [A, 'x${B}']", "shell-variable"],
  ["a: [-007]", "lost-digits"],
  ["a: !secret 0123", "lost-digits"],
  ["a: !env [ZIP, 01234]", "lost-digits"],
  ["a: !env/integer [MODE, 0644]", "lost-digits"],
  ["%YAML 1.1\n---\na: !env [ZIP, 01234]", "lost-digits"],
  ['a: !str/format ["%s", 007]', "lost-digits"],
  ["a: !if [!env [A, x], 1, 2]", "text-condition"],
  ["development: {a: !secret x}\nproduction: {a: y}", "mixed-secrecy"],
  ["development: {a: !env [VITE_A, x]}\nproduction: {a: !secret y}", "mixed-secrecy"],
  ["shared: {a: {b: x}}\ndevelopment: {a: {b: !secret y}}\nproduction:", "mixed-secrecy"],
  ["shared: {a: !env [A, !secret x]}\ndevelopment: {a: y}\nproduction:", "mixed-secrecy"],
  ["shared: {a: !secret x, b: !ref a}\ndevelopment: {b: y}\nproduction:", "mixed-secrecy"],
  ["development: {a: [!secret x]}\nproduction: {a: [y]}", "mixed-secrecy"],
  ["shared: {a: !env [A, !secret x]}\ndevelopment: {a: y}", "mixed-secrecy"],
  ["shared: {a: {k: !secret x}}\ndevelopment: {a: !ref b, b: {k: y}}", "mixed-secrecy"],
  ["global: {a: 1}\ndevelopment:", "unused-block"],
  ["default: {a: 1}\ndev: {a: 2}\nprod: {a: 3}", "read-flat"],
  ["a: http://$HOST:$PORT/x", "shell-variable"],
  ["a: $HOME/logs", "shell-variable"],
  ["a: !if [!env? A, 1, {mode: 0644}]", "lost-digits"],
  ["a: !env [ZIPS, [{zip: 01234}]]", "lost-digits"],
  ["common: {a: 1}\ndevelopment:", "unused-block"],
  ["development:\nprodution: {a: 1}", "unused-block"],
  ["sha: 1234e567", "lost-digits"],
  ["phone: +4912345678", "lost-digits"],
  ["a: !if [!env [A, false], 1]", "text-condition"],
  ["a: !if [off, 1]", "text-condition"],
  ["a: !path ${HOME}/x", "shell-variable"],
  ["a: !env/export [VITE_A, !secret x]", "public-export"],
])("%j is a warning, and under strict an error: %s", (yaml, code) => {
  expect(codes(yaml)).toEqual([code]);
  expect(errorsOf(yaml, {}, { strict: true })).toMatchObject([{ code }]);
});

test.each([
  "default: {db: &db {a: 1}}\ndevelopment: {db: *db}",
  "base: {a: 1}\nshards: {b: 1}\ndevelopment:",
  "test: {a: 1}\nport: 1",
  "shared: {a: 1}\nother: {b: 2}",
  "a: ['${name}', '$${A}', '${{ secrets.A }}', $5, '$2b$10$ABC', !!str '<%= a %>']",
  "a: [0, 0.10, '007', !!int 010, !path [007], !env/float [A, 0.50], !env/array [A, 01]]\n007: key",
  "%YAML 1.1\n---\nmode: 0644",
  "development: {a: !secret x}\nproduction: {a: !env A}\ntest: {a: null}",
  "shared: {a: !secret x}\ndevelopment: {a: y}\nproduction: {a: z}",
  "a: !if [!env? A, 1, 2]",
  "a: [pa$SWORD, buy $AAPL now, !env [A, [0.10, '007']]]",
  "shared: {a: x}\ndevelopment: {a: !secret y}",
  'a: !secret $ABCDEF\nb: !path "\\x24{HOME}"\nc: [+1, 1e3]',
  "a: &a {k: !secret x}\nb: {<<: *a, k: !env? K}",
])("%j is sound", (yaml) => expect(codes(yaml)).toEqual([]));

test("a choice that says what is meant silences a doubt about the layout", () => {
  expect(codes("default: {a: 1}\ndevelopment:", { mode: "default,development" })).toEqual([]);
  expect(codes("shared: {a: 1}\ntest: {a: 2}", { root: false })).toEqual([]);
  expect(codes("base: {a: !secret x}\ndevelopment: {a: y}", { mode: "base,development" })).toEqual([]);
});

test.each([
  ["a: [${PORT}]", "Write !env NAME"],
  ["a: {b: x${PORT}}", "Write !env NAME"],
  ["a: !env?/intger A", "!env/integer?"],
])("the error for %j advises: %s", (yaml, advice) => {
  expect(errorsOf(yaml)).toMatchObject([{ message: expect.stringContaining(advice) }]);
});

test("no warning quotes a value", () => {
  const yaml = "a: !secret ${MARKER}\nb: $MARKER\nc: !secret <%= ENV['MARKER'] %>\nd: !secret 0123456";
  expect(warningsOf(yaml)).toHaveLength(4);
  expect(JSON.stringify(warningsOf(yaml))).not.toMatch(/MARKER|123456/);
});

test("a mode without a section names the keys that are then absent", () => {
  const yaml = "shared: {db: {host: h}}\nproduction: {db: {url: u}, token: t}";
  expect(warningsOf(yaml, { mode: "prod" })[0].message).toContain("absent: db.url, token.");
});

test.each([
  ["shared: [one]\ndevelopment:", '"shared" must be a mapping'],
  ["```yaml\na: 1\nb: {c: 2}\n```\n", "Markdown fence"],
  ["```yaml\n---\na: 1\n```\n", "Markdown fence"],
  ["<% x = 1 %>\n<% y = 2 %>\n---\na: 1", "ERB"],
])("%j is refused for its real cause", (yaml, cause) => {
  expect(new Set(errorsOf(yaml).map(({ message }) => message.includes(cause)))).toEqual(new Set([true]));
});

test("a tag that wants text gets it as written", () => {
  const tags = { text: envTag({ coerce: (text) => `<${text}>` }) };
  const yaml = `- !env/enum {name: A, values: [1.0, 1.2]}
- !env/enum {name: B, values: [1.10, 1.1], fallback: 1.10}
- !env/enum {name: B, values: [0.5, 1.0], fallback: 1}
- !env/hash [B, {v: 3.10}]
- !text [B, 007]
- !text [B, ""]`;
  expect(read(yaml, { A: "1.2" }, { tags })).toEqual(["1.2", "1.10", "1.0", { v: "3.10" }, "<007>", "<>"]);
});

test.each(["a/b", "12#a", "a?b", "1\\b"])("the password %j does not move a URL's host", (PW) => {
  const uri = (part) => `!uri ["https://app:", ${part}, "@db.example/shop"]`;
  for (const part of ["!env PW", `!secret ${JSON.stringify(PW)}`, JSON.stringify(PW)]) {
    const errors = errorsOf(uri(part), { PW });
    expect(errors).toMatchObject([{ message: expect.stringContaining("!uri/escape") }]);
  }
  const url = read(uri("!uri/escape [!env PW]"), { PW });
  expect([url.host, decodeURIComponent(url.password)]).toEqual(["db.example", PW]);
});

test.each([
  ['!uri ["https://", !env A, "/", !env B]', { A: "h/v2", B: "@me" }, "https://h/v2/@me"],
  ['!uri [!env A, "/users/@me"]', { A: "https://h/api" }, "https://h/api/users/@me"],
  ['!uri ["postgres://", !env A, "@h/db"]', { A: "user:pass" }, "postgres://user:pass@h/db"],
  ['!uri ["file://", !env A]', { A: "/tmp/a" }, "file:///tmp/a"],
  ['!uri ["https://", !env A, "@", !env B]', { A: "unpkg.com/react", B: "18" }, "https://unpkg.com/react@18"],
  ["!env/uri A", { A: "postgres://h:5432/db?user=a@b" }, "postgres://h:5432/db?user=a@b"],
  ["!env/uri [A, 'localhost:3000']", { A: "https://h" }, "https://h/"],
  ["!env/uri A", { A: "tel:110" }, "tel:110"],
])("%s stays as it is", (yaml, env, href) => expect(read(yaml, env).href).toBe(href));

test.each([
  ['!uri ["https://", !env A, /api]', { A: "" }, "!uri of A has no host"],
  ["!env/uri A", { A: "https:///api" }, "A has no host"],
  ["!env/uri A", { A: "app:pw@db:5432/shop" }, "A is not an absolute URL"],
  [
    '!uri [!str/format ["postgres://u:%s@h/db", !env A]]',
    { A: "123/ab" },
    expect.stringContaining("!uri/escape"),
  ],
  ["!env/uri A", { A: "db.example:5432/shop" }, "A is not an absolute URL"],
  ['!uri ["localhost:", !env A]', { A: "3000" }, "!uri of A is not an absolute URL"],
  ["!env/time A", { A: "Mon, 03 Nov 2026 08:30:00 GMT" }, "A does not fall on the weekday that it names"],
])("%s refuses %j", (yaml, env, message) => expect(errorsOf(yaml, env)).toMatchObject([{ message }]));

test.each([
  "Tue, 03 Nov 2026 09:30:00 +0100",
  "Tue Nov  3 08:30:00 UTC 2026",
  "Tue Nov 03 2026 09:30:00 GMT+0100 (Central European Standard Time)",
  "Tuesday, November 3, 2026 at 8:30 am UTC",
])("the time %j has a weekday", (A) =>
  expect(read("!env/time A", { A })).toEqual(new Date("2026-11-03T08:30Z")),
);

test("the spellings of the gem's version 0.7 load", () => {
  const yaml = `a: [!env?/integer N, !env?/int X, !env?/bool X, !env?/boolean B, !env/path [X, /p], !env/boolean B, !env/int N]
b: [!ref c.d.1, !ref e.f, !format ["%<x>s-%{y}", x: 1, y: !env N]]
c: {d: [0, 1]}
e.f: whole
e: {f: path}`;
  expect(read(yaml, { N: "7", B: "on" })).toMatchObject({
    a: [7, null, null, true, "/p", true, 7],
    b: [1, "whole", "1-7"],
  });
  expect(read("!env A", { NERO_ALL_OPTIONAL: "true" })).toBeNull();
});

test("computed refs may choose each other, but not in a circle", () => {
  const yaml = "m: {a: !ref [m, !env A], b: !ref [m, !env B], c: !ref [m, !env C], d: 1}";
  for (const [A, B, C] of ["dab", "bcd", "cdb"])
    expect(read(yaml, { A, B, C }).m).toEqual({ a: 1, b: 1, c: 1, d: 1 });
  expect(errorsOf(yaml, { A: "b", B: "a", C: "d" })).toMatchObject([{ path: "m.a" }, { path: "m.b" }]);
});

test("a frozen env is left alone, and later tags still see an export", () => {
  expect(read("[!env/export [A, x], !env A]", Object.freeze({}))).toEqual(["x", "x"]);
});

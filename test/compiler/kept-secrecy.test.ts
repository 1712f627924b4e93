import { createParser } from "nero";
import { describe, expect, test } from "vitest";
import { buildServer, buildWithRollup } from "../support/builds.ts";
import { emit, importYaml } from "../support/modules.ts";
import { createProject, printer } from "../support/project.ts";

test.each([
  ["shared: {token: !secret dev}\nproduction: {token: MARKER, open: 1}"],
  ["shared: !secret {token: dev}\nproduction: {token: MARKER, open: 1}"],
  ["shared: {token: !secret {a: 1}}\nproduction: {token: [MARKER], open: 1}"],
  ["shared: {token: !secret dev}\nproduction: {token: {a: MARKER}, open: 1}"],
  ["shared: {token: !secret dev}\nproduction: {token: !env [VITE_A, MARKER], open: 1}"],
  ["shared: {token: {a: MARKER}}\nproduction: {token: !secret {b: 1}, open: 1}"],
  ["shared: {token: !secret dev}\nproduction: {token: &t MARKER, copy: *t, open: 1}"],
  ["shared: {token: !secret {a: 1}}\nproduction: {token: {b: [&t MARKER]}, copy: [*t], open: 1}"],
  ["shared: {token: !secret dev}\nproduction: {open: &open 1, token: *open}"],
  [
    "shared: {db: {pw: !secret a}}\nproduction: {db: !if [!env/bool? VITE_EU, {pw: MARKER}, {pw: MARKER}], open: 1}",
  ],
  ["shared: {db: {pw: !secret a}}\nproduction: {db: !if [true, {pw: MARKER}], open: 1}"],
  ["base: {token: !secret dev}\nproduction: {token: MARKER, open: 1}", "base,production"],
  ["base: &base {token: !secret dev}\nproduction: {<<: *base, token: MARKER, open: 1}"],
  ["base: &base {token: !secret dev}\nproduction: {token: &t MARKER, <<: *base, copy: *t, open: 1}"],
  ["a: &a {token: MARKER}\nb: &b {token: !secret dev}\nproduction: {<<: [*a, *b], open: 1}"],
  ["shared: {db: {pw: !secret a}}\nproduction: {open: &open 1, db: !if [!env? VITE_A, {pw: *open}]}"],
])("a secret key stays secret when it is overridden: %j", async (yaml, mode = "production") => {
  const project = createProject({ "app.nero.yml": yaml, "main.js": printer() });
  expect((await buildWithRollup(project, { mode, target: "client", strict: true })).output).not.toContain(
    "MARKER",
  );
  expect(await project.json("out/main.js")).toEqual({ open: 1 });
});

test.each([
  ["db: &db {pw: MARKER, u: a}, copy: *db", { db: { u: "a" }, copy: { u: "a" } }],
  ["db: &db {pw: MARKER}, copy: {<<: *db, u: a}", { db: {}, copy: { u: "a" } }],
])("a kept secret leaves its neighbours public: %s", async (section, expected) => {
  const yaml = `shared: {db: {pw: !secret a}}\nproduction: {${section}}`;
  const project = createProject({ "app.nero.yml": yaml, "main.js": printer() });
  const { output } = await buildWithRollup(project, { mode: "production", target: "client", strict: true });
  expect(output).not.toContain("MARKER");
  expect(await project.json("out/main.js")).toEqual(expected);
});

test("a custom tag that replaces a mapping with a secret is doubted", () => {
  const parser = createParser({ tags: { db: () => ({ pw: "x" }) }, mode: "production", strict: true });
  const { errors } = parser.parse("shared: {db: {pw: !secret a}}\nproduction: {db: !db x}");
  expect(errors).toMatchObject([{ code: "mixed-secrecy", line: 2, path: "db.pw" }]);
});

test.each([
  ["shared: {dbs: [{pw: !secret a}]}\nproduction: {dbs: [{host: b}, {pw: c}]}", ["dbs[1].pw"]],
  ["development: {dbs: [{auth: {pw: !secret a}}]}\nproduction: {dbs: [{auth: {pw: c}}]}", ["dbs[0].auth.pw"]],
  ["shared: {dbs: [[{pw: !secret a}]]}\nproduction: {dbs: [[{pw: c}]]}", ["dbs[0][0].pw"]],
  ["shared: {dbs: [{pw: !secret a}]}\nproduction: {dbs: !if [!env? VITE_A, [{pw: c}], []]}", ["dbs[0].pw"]],
  ["shared: {dbs: [{pw: !secret a}]}\nproduction: {dbs: [{pw: !env? PW}, {pw: null}, {host: b}]}", []],
  ["shared: {vars: [{value: !secret a}, {value: b}]}\ndevelopment:\nproduction:", []],
])("a list that shows what another one keeps secret gets a note, which fails nothing: %j", (yaml, paths) => {
  const notes = [];
  const parser = createParser({ mode: "production", strict: true, onWarning: (note) => notes.push(note) });
  expect(parser.parse(yaml).errors).toEqual([]);
  expect(notes).toMatchObject(paths.map((path) => ({ code: "mixed-secrecy", isNote: true, line: 2, path })));
});

describe.each([
  ["a section", (value) => `shared: {db: !secret {u: a}}\nproduction: {db: {x: ${value}}}`],
  ["shared", (value) => `shared: {db: {x: ${value}}}\nproduction: {db: !secret {u: a}}`],
  ["a merge key", (value) => `t: &t {x: ${value}}\nproduction: {db: !secret {<<: *t}}`],
  ["an alias", (value) => `t: &t {x: ${value}}\nproduction: {db: !secret [*t]}`],
])("what %s brings into a secret", (_, place) => {
  test("is not quoted by a tag that throws", () => {
    const tags = { bad: ([text]) => JSON.parse(text) };
    const { errors } = createParser({ tags, mode: "production" }).parse(place("!bad MARKER"));
    expect(errors).toMatchObject([{ code: "invalid-value", message: expect.not.stringContaining("MARKER") }]);
  });

  test("does not reach the declaration", async () => {
    const project = createProject({
      "app.nero.yml": place("!env/enum {name: A, values: [MARKER]}"),
      "main.js": printer(),
    });
    await buildServer(project);
    expect(project.read("app.nero.yml.d.ts")).toMatch(/readonly x\??: string/);
    expect(project.read("app.nero.yml.d.ts")).not.toContain("MARKER");
  });
});

test.each(["VITE_KEY", "!env NAME"])(
  "!env/export stores no secret under the public name %s",
  async (name) => {
    const project = createProject({
      "app.nero.yml": `k: !env/export [${name}, !env SECRET]\nother: !env/export [KEY, !env SECRET]`,
      "main.js": `import { k } from "./app.nero.yml"; import { publicEnvScript } from "virtual:nero";
      console.log(JSON.stringify([k, process.env.KEY, publicEnvScript()]));`,
    });
    await buildServer(project);
    expect(await project.json("server/main.js", { SECRET: "MARKER", NAME: "VITE_KEY" })).toEqual([
      "MARKER",
      "MARKER",
      expect.stringContaining(">{}<"),
    ]);
  },
);

describe("$public", () => {
  test.each(["server", "client"])("is plain data without the server-only keys, on the %s", async (target) => {
    const yaml = "a: 1\nb: !secret x\nc: {d: !env [VITE_D, d], e: !env [E, e]}\nf: [{g: 1, h: !secret x}]";
    const { $public } = await importYaml(yaml, { target });
    expect($public).toStrictEqual({ a: 1, c: { d: "d" }, f: [{ g: 1 }] });
    expect([$public, $public.c, $public.f[0]].flatMap(Object.getOwnPropertyNames)).toEqual([
      "a",
      "c",
      "f",
      "d",
      "g",
    ]);
  });

  test("gives way to a real key, in any section", async () => {
    expect((await importYaml("$public: 1")).$public).toBe(1);
    expect({ ...(await importYaml("development: {a: 1}\nproduction: {$public: 1}")) }).toMatchObject({
      $public: undefined,
    });
  });

  test("is not in a server file, nor in a bundle that does not use it", async () => {
    const project = createProject({
      "db.server.nero.yml": "a: 1",
      "app.nero.yml": "a: {b: 1, c: !secret x}",
      "main.js": `import * as db from "./db.server.nero.yml"; import app from "./app.nero.yml"; console.log(JSON.stringify([Object.keys(db).sort(), app]));`,
    });
    await buildServer(project);
    expect((await project.json("server/main.js"))[0]).toEqual(["$masked", "a", "default"]);
    expect(project.read("server/main.js") + project.read("db.server.nero.yml.d.ts")).not.toContain("$public");
  });
});

test("a condition or a branch that is server-only makes an !if so", () => {
  const yaml =
    "a: !if [!env? A, MARKER]\nb: !if [!env? VITE_A, MARKER, !secret x]\nc: !if [true, MARKER, {d: !env D}]";
  expect(emit(yaml)).toContain("MARKER");
  expect(emit(yaml, { target: "client" })).not.toContain("MARKER");
});

describe("what an included file builds from a kept secret", () => {
  const DB = 'password: MARKER\nurl: !uri ["postgres://app:", !ref password, "@db/shop"]\npool: 5';
  const SHARED = "shared: {db: {password: !secret dev-only}}\n";

  test.each([
    ["a section", `${SHARED}production: {db: !include ./db.yml}`],
    ["<<", `${SHARED}production: {db: {<<: !include ./db.yml}}`],
    ["two includes", `${SHARED}production: {db: !include ./outer.yml}`],
    [
      "a merge over the secret",
      "x: &x {password: !secret dev-only}\nproduction: {db: {<<: [!include db.yml, *x]}}",
    ],
    [
      "a secret that is itself included",
      "x: &x {password: !include secret.yml}\nproduction: {db: {<<: [!include db.yml, *x]}}",
    ],
  ])("stays on the server, through %s", async (_, yaml) => {
    const project = createProject({
      "app.nero.yml": yaml,
      "db.yml": DB,
      "outer.yml": "!include db.yml",
      "secret.yml": "!secret dev-only",
      "main.js": printer(),
    });
    expect((await buildWithRollup(project, { target: "client", strict: true })).output).not.toContain(
      "MARKER",
    );
    expect(await project.json("out/main.js")).toEqual({ db: { pool: 5 } });
    await buildWithRollup(project, { target: "server", strict: true });
    expect((await project.json("out/main.js")).db.url).toBe("postgres://app:MARKER@db/shop");
  });
});

test("null drops a merged secret, and an overridden include need not exist", async () => {
  const yaml = "x: &x {a: !secret s, b: !include gone.yml}\ndevelopment: {<<: *x, a: null, b: 1}";
  expect((await importYaml(yaml, { target: "client", strict: true })).$public).toEqual({ a: null, b: 1 });
});

test("an included {} is no leak, neither over a secret nor where the output has a {} of its own", async () => {
  const project = createProject({
    "app.nero.yml":
      "x: &x {db: !secret {pw: a}}\nproduction: {<<: [!include empty.yml, *x], db: !include empty.yml, a: 1}",
    "empty.yml": "{}",
    "main.js": printer(),
  });
  const emitter = {
    name: "emitter",
    generateBundle() {
      this.emitFile({ type: "asset", fileName: "data.json", source: "{}" });
    },
  };
  expect(
    (await buildWithRollup(project, { target: "client", strict: true }, { before: [emitter] })).log,
  ).toBe("");
  expect(await project.json("out/main.js")).toEqual({ a: 1 });
});

test("merging a secret mapping gives no warning", async () => {
  const yaml = "a: !secret &a {b: 1}\nc: {<<: *a, d: 2}";
  expect((await importYaml(yaml, { strict: true })).c).toEqual({ b: 1, d: 2 });
});

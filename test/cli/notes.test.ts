import { parse } from "nero";
import { expect, test } from "vitest";
import { buildServer, buildWithRollup } from "../support/builds.ts";
import { startDev } from "../support/dev-server.ts";
import { createProject, printer } from "../support/project.ts";

const STRICT = { "nero.config.js": "export default { strict: true };", "main.js": printer() };

test.each([
  ["read-flat", { "app.nero.yml": "shared: {a: 1}" }, { shared: { a: 1 } }],
  [
    "unused-block",
    {
      "app.nero.yml": "shared: !include list.yml\ndevelopment: &a {a: 1}\nproduction: *a",
      "list.yml": "[1]",
    },
    { a: 1 },
  ],
])("the note %s appears wherever warnings do, and fails nothing under strict", async (code, files, value) => {
  const project = createProject({ ...STRICT, ...files });
  expect((await buildServer(project)).log).toContain("note: app.nero.yml:1:1: ");
  expect((await buildWithRollup(project)).log).toContain("note: app.nero.yml:1:1: ");
  expect(await project.json("server/main.js")).toEqual(value);
  expect(await project.nero(["check"])).toMatchObject({
    code: 0,
    stderr: expect.stringMatching(/^note: app.nero.yml:1:1/),
  });
  const { stdout } = await project.nero(["check", "--json"]);
  expect(JSON.parse(stdout)).toMatchObject({ ok: true, warnings: [], notes: [{ code, line: 1 }] });
});

test.each([
  ["shared: {a: 1}\ntitle: b", {}],
  ["shared: true", {}],
  ["shared: {a: 1}", { root: false }],
  ["shared: {a: 1}", { root: "shared" }],
])("%j with %j gets no note", (yaml, options) => {
  const notes = [];
  parse(yaml, { ...options, onWarning: (note) => notes.push(note) });
  expect(notes).toEqual([]);
});

const slipsIn = (yaml) => {
  const notes = [];
  parse(yaml, { env: {}, strict: true, onWarning: ({ message }) => notes.push(message) });
  return notes;
};

test.each(
  "prot:port prt:port portt:port Port:port hsot:host ulr:url tiemout:timeout timeou:timeout timout:timeout databse:database datebase:database max_szie:max_size maxSize:max_size log_levle:log_level pasword:password enabeld:enabled"
    .split(" ")
    .map((pair) => pair.split(":")),
)("%s in one section is noted beside %s in shared", (slip, meant) => {
  expect(slipsIn(`shared: {db: {${meant}: 1}}\ndevelopment:\nproduction: {db: {${slip}: 2}}`)).toEqual([
    expect.stringContaining(`Did you mean "${meant}"?`),
  ]);
});

test.each(
  "db1:db2 host:hosts min_size:max_size host:post port:post uri:url http:https mail:email stage:state text:test user:use cache:cached region_a:region_b node1:node11 mode:code gitlab:github from:form read:ready id:ip v1_2:v12 _id:id smtp:sftp auth:authz encode:decode"
    .split(" ")
    .map((pair) => pair.split(":")),
)("%s beside %s is no slip, either way", (one, other) => {
  for (const [a, b] of [
    [one, other],
    [other, one],
  ])
    expect(slipsIn(`shared: {${a}: 1}\ndevelopment: {${b}: 2}`)).toEqual([]);
});

test.each(["development: {prot: 1, port: 2}", "development: {prot: 1}\nproduction: {prot: 2}"])(
  "a key that is evidently meant gets no note: %j",
  (sections) => {
    expect(slipsIn(`shared: {port: 1}\n${sections}`)).toEqual([]);
  },
);

test("a .env line that nothing reads is noted beside a variable that is unset", async () => {
  const project = createProject({
    ...STRICT,
    "app.nero.yml":
      "development: {a: !env [LOG_LEVEL, x], b: !env? TIMEOUT, c: !env? DB_HOST, d: !env? REGION, e: !env? CHANNEL}\nproduction: {f: !env? CHANEL}",
    ".env": "LOG_LEVLE=MARKER\nTIMEOUT=1\nTIEMOUT=2\nDB_HOSTS=h\nREGOIN=eu\nURL=$REGOIN\nCHANEL=5",
  });
  const note = "note: .env:1:1: No config reads LOG_LEVLE, and LOG_LEVEL is not set. Did you mean LOG_LEVEL?";
  expect(await project.nero(["check"])).toMatchObject({ code: 0, stderr: `${note}\n` });
  const dev = await startDev(project);
  await dev.ssr("/app.nero.yml");
  expect(dev.log()).toContain(note);
});

test("a package's config that stays external gets a note, whose remedy works", async () => {
  const project = createProject({
    "main.js": printer("shared/app.nero.yml"),
    "node_modules/shared/app.nero.yml": "a: 1",
  });
  const { log } = await buildWithRollup(project, { target: "server" }, { external: /^[^./]/ });
  expect(log).toMatch(/note: shared\/app.nero.yml: .*Node cannot read YAML/);
  const external = new RegExp(/as with \/(.*)\/, or/.exec(log)[1]);
  const resolver = {
    name: "resolver",
    resolveId: (id) => (id.startsWith("shared/") ? project.path(`node_modules/${id}`) : null),
  };
  expect((await buildWithRollup(project, { target: "server" }, { external, after: [resolver] })).log).toBe(
    "",
  );
  expect(await project.json("out/main.js")).toEqual({ a: 1 });
});

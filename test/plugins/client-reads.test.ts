import { describe, expect, test } from "vitest";
import { buildClient, buildServer, buildWithRollup } from "../support/builds.ts";
import { startDev } from "../support/dev-server.ts";
import { createProject, PAGE } from "../support/project.ts";

const YAML = "title: Shop\ntoken: !env TOKEN\ndb: {pool: 1, url: !env URL}\nnodes: [{key: !secret k}]";
const READS = `import settings, { db, $public } from "./app.nero.yml";
import * as all from "./app.nero.yml";
console.log(settings.title, settings.db.pool, $public.token, { token: 1 }.token, db.pool);
console.log(settings.db.url); // db.url
console.log(settings?.["token"].length); // token
const { title, db: { url } } = settings; // db.url
const alias = all.default.db;
console.log(alias.url, title, url); // db.url
window.late = () => db.url; // db.url
console.log(settings.nodes[0].key); // nodes.0.key
window.shadowed = ({ settings }) => settings.token;
{ const db = window.db; console.log(db.url); }
if (import.meta.env.SSR) console.log(settings.token);
console.log(import.meta.env.SSR ? settings.token : 1, import.meta.env.SSR && window.a && settings.token);
if (!import.meta.env.SSR) console.log(settings.token); else console.log(settings.token); // token
window.early = () => { if (!import.meta.env.SSR) return; console.log(settings.token); };
const isServer = import.meta.env.SSR, { SSR } = import.meta.env;
if (isServer) console.log(settings.token); if (SSR) console.log(settings.token);
if (typeof window === "undefined") console.log(settings.token);`;

const expected = (code, file) =>
  code
    .split("\n")
    .flatMap((line, index) =>
      line.includes("; // ") ? `${file}:${index + 1} ${line.split("; // ")[1]}` : [],
    );
const readsIn = (log) =>
  Array.from(log.matchAll(/([\w.]+:\d+):\d+: This reads "(.*?)"/g), ([, place, key]) => `${place} ${key}`);
const app = (file, code) =>
  createProject({ "index.html": PAGE, "main.js": `import "./${file}";`, [file]: code, "app.nero.yml": YAML });

async function inDev(project, options, config, file) {
  const dev = await startDev(project, options, config);
  const { body } = await dev.request(`/${file}`);
  if (options.strict) throw new Error(body);
  return { log: dev.log() };
}

describe.each([
  ["a Vite build", (project, options, config) => buildClient(project, options, config)],
  ["the dev server", inDev],
])("%s", (_, run) => {
  test.each([
    ["reads.js", READS],
    ["reads.ts", `interface Stripped {\n  token: string;\n}\n\n${READS}`],
  ])("warns of each read of a server-only key in %s, with its line", async (file, code) => {
    expect(readsIn((await run(app(file, code), {}, {}, file)).log)).toEqual(expected(code, file));
  });

  test("passes over what a later plugin strips, and finds the line in a component", async () => {
    const component = `<script>\nimport settings from "./app.nero.yml";\nexport const loader = () => settings.token;\n</script>\n\n<p>{settings.db.url}</p>`;
    const plugins = [
      {
        name: "compile",
        enforce: "pre",
        transform: (code, id) =>
          id.endsWith("page.vue")
            ? code.replace(/<\/?script>\n*/g, "").replace(/<p>\{(.*)\}.*/, "console.log($1);")
            : null,
      },
      { name: "strip", enforce: "post", transform: (code) => code.replace(/export const loader.*/, "") },
    ];
    expect(readsIn((await run(app("page.vue", component), {}, { plugins }, "page.vue")).log)).toEqual([
      "page.vue:6 db.url",
    ]);
  });

  test("fails under strict", async () => {
    await expect(run(app("reads.js", READS), { strict: true }, {}, "reads.js")).rejects.toThrow(
      "reads.js:4:",
    );
  });
});

test("Rollup warns for a client, and no server build does", async () => {
  const project = app("reads.js", READS);
  expect(readsIn((await buildWithRollup(project, { target: "client" })).log)).toEqual(
    expected(READS, "reads.js"),
  );
  expect(readsIn((await buildServer(project)).log)).toEqual([]);
});

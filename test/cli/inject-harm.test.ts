import { createHash } from "node:crypto";
import { statSync, symlinkSync } from "node:fs";
import { expect, test } from "vitest";
import { buildClient } from "../support/builds.ts";
import { createProject, PAGE } from "../support/project.ts";

const BLOCK = 'id="nero-env">{"VITE_TEXT":"new"}';
const variable = {
  name: "VITE_TEXT",
  type: "string",
  required: true,
  file: "a.nero.yml",
  path: "a",
  line: 1,
  column: 4,
};

function site(files, folder = "dist") {
  const project = createProject({
    [`${folder}/nero-manifest.json`]: { version: 1, variables: [variable] },
    [`${folder}/index.html`]: PAGE,
    ...files,
  });
  const inject = (named = folder) => project.nero(["inject", named], { env: { VITE_TEXT: "new" } });
  return Object.assign(project, { inject });
}

test("a second build into a folder adds to the manifest, and a repeated one replaces its own part", async () => {
  const project = createProject({
    "index.html": PAGE,
    "main.js": 'import { page } from "./app.nero.yml"; console.log(page);',
    "sw.js": 'import { worker } from "./app.nero.yml"; console.log(worker);',
    "app.nero.yml": "page: !env VITE_PAGE\nworker: !env VITE_WORKER",
  });
  const keep = { emptyOutDir: false };
  const missing = async () => (await project.nero(["inject", "dist"])).stderr.match(/VITE_\w+/g).sort();
  await buildClient(project);
  await buildClient(
    project,
    {},
    { build: { ...keep, lib: { entry: "sw.js", formats: ["es"], fileName: "sw" } } },
  );
  expect(await missing()).toEqual(["VITE_PAGE", "VITE_WORKER"]);

  project.write("app.nero.yml", "page: !env VITE_RENAMED\nworker: !env VITE_WORKER");
  await buildClient(project, {}, { build: keep });
  expect(await missing()).toEqual(["VITE_RENAMED", "VITE_WORKER"]);
  await buildClient(project);
  expect(await missing()).toEqual(["VITE_RENAMED"]);
});

test("pages are found whatever their name's case or folder, and other HTML is named and left alone", async () => {
  const pages = {
    "dist/UP.HTML": PAGE,
    "dist/.hidden/a.htm": PAGE,
    "dist/bare.html": '<script type="module" src="/a.js"></script><p>Verify your address</p>',
  };
  const others = {
    "dist/row.html": "<tr><td>1</td></tr><!-- <body> --><script>init()</script>",
    "dist/icon.html": "<svg><title>Icon</title></svg>",
    "dist/google1a2b.html": "google-site-verification: google1a2b.html",
    "dist/yandex_1a2b.html": "<html><head></head><body>Verification: 1a2b</body></html>",
    "dist/empty.html": "",
  };
  const project = site({ ...pages, ...others });
  const { code, stdout, stderr } = await project.inject();
  expect([code, stderr]).toEqual([0, ""]);
  expect(stdout).toContain("into 4 pages");
  for (const page of Object.keys(pages)) expect(project.read(page)).toContain(BLOCK);
  for (const [file, text] of Object.entries(others)) {
    expect(project.read(file)).toBe(text);
    expect(stdout).toContain(`Left ${file} alone`);
  }
});

test("a linked page is written inside the folder, and named if it lies outside", async () => {
  const project = site({ "dist/template.txt": PAGE, "source/page.html": PAGE });
  const links = {
    "404.html": "index.html",
    "linked.html": "template.txt",
    loop: ".",
    "away.html": "../source/page.html",
    folder: "../source",
    "broken.html": "nowhere",
  };
  for (const [name, target] of Object.entries(links)) symlinkSync(target, project.path(`dist/${name}`));
  const { stdout, stderr } = await project.inject();
  expect(stdout).toBe("Wrote 1 variable into 2 pages.\n");
  expect(stderr.match(/\S+(?= is a link)/g)).toEqual(["dist/away.html", "dist/broken.html", "dist/folder"]);
  for (const page of ["404", "linked"]) expect(project.read(`dist/${page}.html`)).toContain(BLOCK);
  expect(project.read("source/page.html")).toBe(PAGE);
});

test.each([
  ['s.precacheAndRoute([{url:"index.html",revision:"1a2b",integrity:"sha384-a/b+"}])', true],
  ['const list = [{"revision":"1a2b","url":"/elsewhere"}];', true],
  ['s.precacheAndRoute([{url:"logo.png",revision:"1a2b"}])', false],
  ['const posts = [{url:"/",revision:"7",title:"Home"}];', false],
  ['addEventListener("install", () => caches.open("v1").then((cache) => cache.addAll(["/"])));', true],
  ['addEventListener("install", () => skipWaiting()); addEventListener("push", show);', false],
  ["const page = { url: location.href, revision: current };", false],
])("the script %s is said to precache: %s", async (code, isNamed) => {
  const project = site({ "dist/sw.js": code });
  const { stderr } = await project.inject();
  expect(stderr.includes("dist/sw.js is a service worker that precaches")).toBe(isNamed);
  expect(project.read("dist/sw.js")).toBe(code);
});

test.each([
  '{url:"index.html",revision:"1a2b"}',
  '{"revision":"1a2b","url":"/"}',
  '{url:"https://cdn.example/shop/index.html?v=1",revision:null}',
])("the precache entry %s gets the page's new revision", async (entry) => {
  const code = `/* größe */ s.precacheAndRoute([{url:"a.js",revision:"3c"},${entry}])`;
  const project = site({ "dist/sw.js": code });
  expect(await project.inject()).toMatchObject({ code: 0, stderr: "" });
  const revision = createHash("md5").update(project.read("dist/index.html")).digest("hex");
  expect(project.read("dist/sw.js")).toBe(code.replace(/"1a2b"|null/, `"${revision}"`));
});

test.each([
  ["adapter-node.js", "out", (size) => String.raw`JSON.parse("{\"file\":\"index.html\",\"size\":${size}}")`],
  [
    "server/index.mjs",
    "out/public",
    (size) => `{ "/index.html": {\n "type": "text/html",\n "size": ${size} } }`,
  ],
])("a build whose %s has recorded the pages' sizes is refused", async (server, named, record) => {
  const project = site({}, "out/public");
  const { size } = statSync(project.path("out/public/index.html"));
  project.write(`out/${server}`, record(size));
  expect(await project.inject(named)).toMatchObject({
    code: 2,
    stderr: expect.stringContaining(`out/${server} has recorded`),
  });
  expect(project.read("out/public/index.html")).toBe(PAGE);

  project.write(`out/${server}`, record(size + 1));
  expect((await project.inject(named)).code).toBe(0);
});

import { mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import nero from "nero/vite";
import { createBuilder } from "vite";
import { describe, expect, test, vi } from "vitest";
import { buildClient, buildWithRollup, failureOf, recordingLogger } from "../support/builds.ts";
import { startDev, until } from "../support/dev-server.ts";
import { createProject, PAGE, printer } from "../support/project.ts";

const SECRET = `zq7"<é&'\\ 🔑/zq7`;
const YAML = "title: Shop\ndb:\n  key: !env API_KEY";
const FIND = 'app.nero.yml:3:3: The value of "db.key" (from API_KEY) is in';
const unicode = (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
const html = (text) =>
  text.replace(/[&<"']/g, (c) => ({ "&": "&amp;", "<": "&lt;", '"': "&quot;", "'": "&#39;" })[c]);
const FORMS = {
  "as it stands": SECRET,
  JSON: JSON.stringify(SECRET),
  "JSON in JSON": JSON.stringify(JSON.stringify(SECRET)),
  "ASCII JSON": JSON.stringify(SECRET).replace(/[^ -~]|[<&]/g, unicode),
  JavaScript: String.raw`'zq7"\x3C\xe9&\'\\ \u{1F511}\/zq7'`,
  HTML: html(SECRET),
  "HTML with entities": html(SECRET).replace("é", "&eacute;").replace("🔑", "&#x1F511;"),
  "JSON in an attribute": html(JSON.stringify(SECRET)),
  "HTML in JSON": JSON.stringify(html(SECRET)).replaceAll("&", "\\u0026"),
  URL: encodeURIComponent(SECRET),
  form: `${new URLSearchParams({ a: SECRET })}`,
  "JSON in a URL": encodeURIComponent(JSON.stringify(SECRET)),
  Base64: Buffer.from(`a${JSON.stringify(SECRET)}`).toString("base64"),
};
const app = (files) =>
  createProject({ "index.html": PAGE, "main.js": printer(), "app.nero.yml": YAML, ...files });

describe("nero scan", () => {
  test.each([SECRET, `"<é&'\\ 🔑/+=`, `"<é&'\\ 🔑/anchored\n"é`, "пароль-пароль"])(
    "finds %j wherever it starts",
    async (API_KEY) => {
      const forms = [API_KEY, JSON.stringify(html(API_KEY)), encodeURIComponent(API_KEY)];
      const pages = forms.flatMap((form) =>
        Array.from({ length: 9 }, (_, shift) => " ".repeat(shift) + form),
      );
      const project = app(Object.fromEntries(pages.map((page, index) => [`dist/${index}`, page])));
      expect((await project.nero(["scan", "dist"], { env: { API_KEY } })).stdout).toContain(
        "27 files: 27 finds",
      );
    },
  );

  test("finds a secret in each escaping, and never prints it", async () => {
    const pages = Object.entries(FORMS).map(([name, text]) => [`dist/${name}.html`, `<p>\n${text}</p>`]);
    const project = app({ ...Object.fromEntries(pages), "dist/near.html": SECRET.slice(0, -1) });
    const { code, output } = await project.nero(["scan", "dist"], { env: { API_KEY: SECRET } });
    expect(code).toBe(1);
    expect(output.match(/(?<=is in dist\/).*(?=\.html:2,)/g).sort()).toEqual(Object.keys(FORMS).sort());
    expect(output).toContain(FIND);
    expect(output).not.toMatch(/zq7|near/);
  });

  test("reads hidden, linked, compressed and large files, and hides a name that leaks", async () => {
    const project = app({
      "dist/.hidden/a": "long-secret",
      "dist/b.gz": gzipSync("long-secret"),
      "dist/large": `${"x".repeat(2 ** 20 - 4)}long-secret`,
      "dist/long-secret.txt": "long-secret",
      "elsewhere/c": "long-secret",
    });
    symlinkSync(project.path("elsewhere"), project.path("dist/link"));
    symlinkSync(project.root, project.path("dist/up"));
    const { output } = await project.nero(["scan", "dist", "--env-json", "-"], {
      input: '{"API_KEY":"long-secret"}',
    });
    expect(output.match(/(?<=is in )[^:,]*/g)).toEqual([
      "dist/.hidden/a",
      "dist/b.gz",
      "dist/large",
      "dist/link/c",
      "a place whose name holds a secret too",
    ]);
  });

  test("knows what is sensitive, and what it could not look for", async () => {
    const project = app({
      "app.nero.yml": `a: !secret yes-literal
b: !secret {c: [yes-nested], d: !env PLAIN, e: !uri ["https://", yes.example], short: no-tiny}
f: !str/format ["Bearer %s", !secret yes-folded]
g: !env/uri DATABASE_URL
h: !include db.server.nero.yml
i: [!env MONKEY, !env VITE_KEY, !env OTHER, !env [UNSET_TOKEN, no-fallback], !env SHOWN_TOKEN]
j: !secret no-public
k: has no-public inside
l: {shown: !secret no-ignored}
m: !env [STOCK, "postgres://postgres:postgres@localhost"]
n: !if [!env? NEVER, !env BRANCH_PASS]
o: !env/json CREDENTIALS
p: !secret "yes-block\\n"`,
      "db.server.nero.yml": "url: redis://u:yes-included@h\nhost: no-localhost",
      "nero.config.js": 'export default { scanIgnore: ["SHOWN_TOKEN", "l"] };',
      ".env":
        'PLAIN=yes-variable\nDATABASE_URL=postgres://u:yes%2Dpassword@h/db\nMONKEY=no-monkeys\nVITE_KEY=no-vite-key\nOTHER=no-other-one\nSHOWN_TOKEN=no-shown-one\nBRANCH_PASS=yes-branch\nCREDENTIALS={"type": "no-service", "privateKey": "yes-member"}\nUNUSED_KEY=no-unused',
    });
    const yes =
      "yes-literal yes-nested yes-variable https://yes.example yes-folded yes-password yes-included yes-branch yes-member yes-block".split(
        " ",
      );
    const no =
      "no-tiny https:// no-monkeys no-vite-key no-other-one no-fallback no-shown-one no-public no-ignored postgres no-localhost no-unused no-service";
    for (const [index, text] of yes.entries()) project.write(`dist/${index + 10}`, text);
    project.write("clean/all", no);

    const { stderr } = await project.nero(["scan", "dist"]);
    expect(stderr.match(/(?<=of ")[^"]*/g)).toEqual([
      "a",
      "b.c[0]",
      "b.d",
      "b.e",
      "f",
      "g",
      "h.url",
      "n",
      "o",
      "p",
    ]);
    expect(await project.nero(["scan", "clean"])).toMatchObject({
      code: 0,
      output: expect.stringMatching(/^Not set, and so not looked for: UNSET_TOKEN\n.*nothing found/),
    });
    expect((await project.nero(["scan", "absent"])).code).toBe(2);
  });
});

describe.each([
  { name: "Vite", build: buildClient },
  { name: "Rollup", build: (project, options) => buildWithRollup(project, { target: "client", ...options }) },
])("a client build with $name", ({ build }) => {
  test("warns of a secret in its output, and fails under strict", async () => {
    vi.stubEnv("API_KEY", SECRET);
    const project = app({ "main.js": `${printer()} console.log(${JSON.stringify(SECRET)});` });
    const { log } = await build(project);
    expect(log.match(/(?<=is in )\S*?\.(js|map)(?=:)/g)).toEqual([
      expect.stringMatching(/\.js$/),
      expect.stringMatching(/\.js\.map$/),
    ]);
    const { message } = await failureOf(build(project, { strict: true }));
    expect(message).toContain(FIND);
    expect(log + message).not.toContain("zq7");
    expect((await build(project, { strict: true, scanIgnore: "db.key" })).log).not.toContain("API_KEY");
  });

  test.each([
    ["a variable that a config reads", "API_KEY", () => process.env.API_KEY, "db.key"],
    ["a variable that none does", "STRIPE_SECRET", () => `Bearer ${process.env.STRIPE_SECRET}`, "leak"],
    ["a URL with a password", "DATABASE_URL", () => process.env.DATABASE_URL, "leak"],
  ])("catches a custom tag that folds %s", async (_, name, sneak, key) => {
    vi.stubEnv(name, name.endsWith("URL") ? "postgres://u:pw@h/d" : "long-secret");
    const { log } = await build(app({ "app.nero.yml": `${YAML}\nleak: !sneak x` }), { tags: { sneak } });
    expect(log).toContain(`"${key}" (from ${name}) is in`);
  });

  test.each(["!if [!env/bool? VITE_ON, !sneak x]", '!str/format ["%s?key=%s", !env VITE_URL, !sneak x]'])(
    "catches a custom tag whose result waits for a public variable: %s",
    async (value) => {
      vi.stubEnv("STRIPE_KEY", "long-secret");
      const tags = { sneak: () => process.env.STRIPE_KEY };
      const { log } = await build(app({ "app.nero.yml": `leak: ${value}` }), { tags });
      expect(log).toContain('"leak" (from STRIPE_KEY) is in');
    },
  );
});

test("a Vite build covers configs that only a server imports, public files and prerendered pages", async () => {
  const project = app({
    "main.js": "",
    ".env": "API_KEY=long-secret",
    "public/copied.js": "long-secret",
    "server.js": printer(),
  });
  const write = (name) => () => {
    mkdirSync(project.path("dist/pages"), { recursive: true });
    writeFileSync(project.path(`dist/pages/${name}`), "long-secret");
  };
  const customLogger = recordingLogger();
  const builder = await createBuilder({
    root: project.root,
    logLevel: "warn",
    customLogger,
    plugins: [nero(), { name: "early", closeBundle: write("early.html") }],
    builder: {
      async buildApp({ build, environments }) {
        await build(environments.client);
        write("late.html")();
        write("server.js")();
      },
    },
  });
  await builder.buildApp();
  expect(customLogger.messages.join().match(/(?<=is in dist\/)[^:]*/g)).toEqual([
    "copied.js",
    "pages/early.html",
    "pages/late.html",
  ]);
});

test("the dev server reports a response once per key and path, also across chunks, and changes nothing", async () => {
  let finish;
  const pages = {
    name: "pages",
    configureServer({ middlewares }) {
      middlewares.use("/whole", (_, response) => response.end(FORMS.HTML));
      middlewares.use("/stream", (_, response) => {
        const bytes = Buffer.from(`${"x".repeat(100_000)}${SECRET}`);
        // The cut lies inside a character.
        response.write(bytes.subarray(0, -6));
        finish = () => response.end(bytes.subarray(-6));
      });
    },
  };
  vi.stubEnv("API_KEY", SECRET);
  const dev = await startDev(app(), {}, { plugins: [pages] });
  for (const path of ["/whole?a", "/whole?b", "/main.js", "/app.nero.yml?import"]) await dev.request(path);
  const streamed = await fetch(`${dev.url()}stream`);
  finish();
  expect((await streamed.text()).slice(100_000)).toBe(SECRET);
  await until(() => dev.log().includes("/stream"));
  expect(dev.log().match(/(?<=is in ).*?(?=,)/g)).toEqual([
    "the response to /whole",
    "the response to /stream",
  ]);
  expect(dev.log()).not.toContain("zq7");

  await dev.edit("app.nero.yml", `other: !secret ${JSON.stringify(SECRET)}`);
  await dev.request("/whole");
  await until(() => dev.log().includes('"other" is in'));
});

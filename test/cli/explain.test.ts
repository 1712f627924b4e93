import { expect, test } from "vitest";
import { createProject } from "../support/project.ts";

const FILES = {
  "config/app.nero.yml": `shared:
  title: Shop
  db:
    pool: 5
    url: !env DATABASE_URL
  mail: !include mail.yml
  workers: !ref [db, pool]
development:
production:
  db:
    pool: !env/integer [DB_POOL, 5]
  store: !case
    - !env/enum { name: STORE, values: [disk, s3], fallback: disk }
    - { disk: { dir: uploads }, s3: { bucket: !env BUCKET } }
`,
  "config/mail.yml": "port: !env/port [MAIL_PORT, 25]",
  ".env": "DATABASE_URL=postgres://app:MARKER@db\nDB_POOL=10",
  ".env.production": "# Larger\nDB_POOL=20",
};
const explain = (args, files, env) =>
  createProject({ ...FILES, ...files }).nero(["explain", ...args, "--mode", "production"], { env });

test("a key comes with where it is written and where its variable is set", async () => {
  expect(await explain(["db.pool"])).toMatchObject({
    code: 0,
    output: `db.pool = 20   number, server-only because DB_POOL is private
  written   config/app.nero.yml:11 (production), over config/app.nero.yml:4 (shared)
  DB_POOL   from .env.production:2, over .env:2, over the fallback 5
`,
  });
});

test.each([
  ["workers", /workers = 20 .*\n.*\n {2}ref +db.pool, written at config\/app.nero.yml:11 .*\n {2}DB_POOL/],
  ["mail.port", /written +config\/mail.yml:1\n {2}include +config\/mail.yml, at config\/app.nero.yml:6/],
  ["store.dir", /store.dir = \*{8} [\s\S]*branch +disk, of the !case at config\/app.nero.yml:12/],
  ["DB_POOL", /^db.pool = 20 [\s\S]*\nworkers = 20 /],
  ["db.url", /^db.url = \*{8} {3}string, server-only[\s\S]*from .env:1\n$/],
])("it follows %s", async (subject, expected) => {
  expect((await explain([subject])).stdout).toMatch(expected);
});

test.each([
  ["a flat file with a key named production", "production: true\ndb:\n  pool: 5", "config/app.nero.yml:3"],
  ["an included flat file with such a key", "<<: !include flat.yml", "config/flat.yml:3"],
  [
    "a file whose other sections are merged in",
    "<<: !include modes.yml?root=false\nshared:\n  db: { pool: 5 }",
    "config/app.nero.yml:3 (shared)",
  ],
])("a section is named just where the compiler sees one: %s", async (_, text, written) => {
  const { output } = await explain(["db.pool"], {
    "config/app.nero.yml": text,
    "config/flat.yml": "production: true\ndb:\n  pool: 5",
    "config/modes.yml": "development:\nproduction:",
  });
  expect(output.match(/written +(.*)/)[1]).toBe(written);
});

test("without an argument it lists the variables, and only --reveal shows a secret", async () => {
  const { stdout } = await explain([], {}, { DB_POOL: "30" });
  expect(stdout).toMatch(/DB_POOL +30 +from the process, over .env.production:2, over .env:2/);
  expect(stdout).toMatch(/MAIL_PORT +25 +is not set, so the fallback 25 counts/);
  for (const args of [[], ["db"], ["DATABASE_URL"]])
    for (const form of [[], ["--json"]]) {
      expect((await explain([...args, ...form])).output).toMatch(/^(?![\s\S]*MARKER)[\s\S]*\*{8}/);
      expect((await explain([...args, ...form, "--reveal"])).stdout).toContain("app:MARKER@db");
    }
});

test("it works while variables are missing or invalid", async () => {
  const { code, output } = await explain(["db"], { ".env": "", ".env.production.local": "DB_POOL=MARKER" });
  expect(code).toBe(0);
  expect(output).toMatch(/db.pool has no value[\s\S]*from .env.production.local:1[\s\S]*is not an integer/);
  expect(output).toMatch(/db.url has no value[\s\S]*DATABASE_URL is not set/);
  expect(output).not.toContain("MARKER");
});

test("an alias, a secret's file and an expansion are named", async () => {
  const { stdout } = await explain([], {
    "nero.config.js": "export default { keyAlias: true, secretFiles: true };",
    ".env": "DB_POOL_PRODUCTION=1\nDATABASE_URL_FILE=url\nPIN_SECRET=4711\nMAIL_PORT=$PIN_SECRET",
    url: "MARKER",
  });
  expect(stdout).toMatch(/DB_POOL +1 +from .env:1 as DB_POOL_PRODUCTION, over .env.production:2/);
  expect(stdout).toMatch(/DATABASE_URL +\*{8} +from .*DATABASE_URL_FILE/);
  expect(stdout).toMatch(/MAIL_PORT +\*{8} +from .env:4 \(which expands PIN_SECRET\)/);
});

test("--json has the same answer as data", async () => {
  const { files } = JSON.parse((await explain(["db.pool", "--json"])).stdout);
  expect(files).toMatchObject([
    {
      file: "config/app.nero.yml",
      section: "production",
      keys: [
        {
          key: "db.pool",
          value: 20,
          written: [{ line: 11, section: "production" }, { line: 4 }],
          steps: [{ kind: "variable", source: { from: ".env.production:2" }, fallback: { value: 5 } }],
        },
      ],
    },
  ]);
});

test.each([
  ["db.pol", "Did you mean db.pool?"],
  ["BUCKET", "BUCKET is not read now"],
])("%s is answered with %j", async (subject, message) => {
  expect(await explain([subject])).toMatchObject({ code: 2, stderr: expect.stringContaining(message) });
});

test("--reveal shows what an invalid variable is set to", async () => {
  expect((await explain(["db.pool", "--reveal"], {}, { DB_POOL: "80x" })).stdout).toContain('It is "80x"');
});

test.each([
  [{ DATABASE_URL: "a", DATABASE_URL_FILE: ".env" }, "are both set"],
  [{ DATABASE_URL_FILE: "none" }, "(ENOENT)"],
])("a secret's file that cannot be used is not taken for an unset variable: %j", async (env, cause) => {
  const files = { "nero.config.js": "export default { secretFiles: true };", ".env": "" };
  for (const args of [[], ["db.url"]]) {
    const { stdout } = await explain(args, files, env);
    expect(stdout).toContain(cause);
    expect(stdout).not.toMatch(/DATABASE_URL.*(?:is not set|blank)/);
  }
});

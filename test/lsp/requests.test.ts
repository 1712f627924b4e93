import { describe, expect, test } from "vitest";
import { textOf } from "../support/manual.ts";
import { APP, openEditor } from "./editor.ts";

const TAGS = {
  "nero.config.ts": 'export default { tags: "./tags.ts" };',
  "tags.ts": `import { envTag } from "nero/tags";
    export default { twice: ([n]) => n * 2, "env/cron": envTag({ coerce: String, expects: "a cron line" }) };`,
};
const SECTIONS = `shared:
  pool: !env/integer [POOL, 5]
  db: { host: localhost }
development:
  title: Shop
production:
  db: { host: db.example }
  workers: !env/integer WORKERS
`;
const on = (text, word) => text.replace(word, `‸${word}`);

describe("hover", () => {
  test("quotes the manual for every tag and rule", async () => {
    const { hover, labels } = await openEditor();
    const manual = textOf("docs/tags.md")
      .replace(/\[([^\]]+)\]\([\w.#-]+\)/g, "$1")
      .replaceAll("\\|", "|");
    const tags = await labels("a: !‸");
    const rules = new Set();
    expect(tags.length).toBeGreaterThan(40);
    const quotes = async (text, term) => {
      const lines = (await hover(text))?.split("\n").map((line) => line.replace(/^- [\w ]+: /, "")) ?? [];
      expect.soft(lines.length, text).toBeGreaterThan(1);
      expect.soft(lines[0], text).toContain(term);
      for (const line of lines) expect.soft(manual, text).toContain(line);
    };
    for (const tag of tags) {
      await quotes(`a: ‸${tag} x`, tag.replace("?", ""));
      for (const rule of await labels(`a: ${tag} { ‸ }`)) if (tag.startsWith("!env")) rules.add(rule);
    }
    for (const own of ["name", "fallback", "values"]) expect(rules.delete(own)).toBe(true);
    expect(rules.size).toBeGreaterThan(10);
    for (const rule of rules) await quotes(`a: !env { name: A, ‸${rule}: 1 }`, `\`${rule}\``);
    expect(await hover("a: !env/po‸rt? PORT")).toMatch(/65535.*unset: `null`/s);
  });

  test("names the module of a custom tag, and says nothing of values, comments and unknown tags", async () => {
    const { hover } = await openEditor(TAGS);
    expect(await hover("a: !tw‸ice [2]")).toBe("`!twice` is a tag of this project, from `tags.ts`.");
    expect(await hover("a: !env/cr‸on? A")).toContain("must be a cron line");
    expect(await hover("‸a: !twice [2]")).toContain("a = 4");
    for (const text of ["a: te‸xt", "a: 1 # !e‸nv", "a: !noth‸ing 1", "a: !constr‸uctor 1"])
      expect.soft(await hover(text), text).toBeUndefined();
  });

  test("on a key is what explain prints, in the mode of the key's section", async () => {
    const files = { [APP]: SECTIONS, ".env": "POOL=7", ".env.production": "WORKERS=3" };
    const { hover, project } = await openEditor(files);
    const explained = async (...args) =>
      `\`\`\`\`text\n${(await project.nero(["explain", ...args])).stdout}\`\`\`\``;
    expect(await hover(on(SECTIONS, "pool"))).toContain(
      "pool = 7   number, server-only because POOL is private",
    );
    expect(await hover(on(SECTIONS, "pool"))).toBe(await explained("pool"));
    expect(await hover(on(SECTIONS, "db"))).toBe(await explained("db"));
    expect(await hover(on(SECTIONS, "workers"))).toBe(await explained("workers", "--mode", "production"));
    expect(await hover(on(SECTIONS, "host: db"))).toBe(await explained("db.host", "--mode", "production"));
  });

  test("follows a key into lists, merges and branches", async () => {
    const { hover } = await openEditor();
    expect(await hover("hosts:\n  - ‸name: a")).toContain('hosts[0].name = "a"');
    expect(await hover("base: &base { ‸a: 1 }\nproduction:\ndevelopment: { <<: *base }")).toContain("a = 1");
    const choice = "s: !case [!env [S, disk], { disk: { size: 1 }, s3: { bucket: !env B } }]";
    expect(await hover(on(choice, "size"))).toContain("s.size = 1");
    expect(await hover(on(choice, "bucket"))).toContain("bucket   string, server-only because B is private");
  });

  test("still has the type and the secrecy while the file has an error", async () => {
    const { hover } = await openEditor();
    for (const rest of ["b: !ref nothing", "b: !env [B,"])
      expect(await hover(`‸port: !env/port PORT\n${rest}`)).toContain(
        "port   number, server-only because PORT is private",
      );
  });
});

describe("completion", () => {
  test("of tags has the custom ones, and replaces the whole tag", async () => {
    const { labels, completed } = await openEditor(TAGS);
    const tags = await labels("a: !‸");
    expect(tags).toEqual(
      expect.arrayContaining(["!env", "!env/port?", "!ref", "!secret", "!twice", "!env/cron?"]),
    );
    expect(tags).not.toContain("!env/int");
    expect(await completed("a: !env/‸int A", "!env/integer")).toBe("a: !env/integer A");
    expect(await completed("a: !if [!env/b‸\nb: 1", "!env/bool")).toBe("a: !if [!env/bool\nb: 1");
    for (const text of ["a: hello!‸", 'a: "say !‸"', "# !‸", "a: |\n  !‸", "a: ‸", "‸"])
      expect.soft(await labels(text), text).toEqual([]);
  });

  test("of rules has those that the tag takes and lacks", async () => {
    const { labels, completed } = await openEditor(TAGS);
    const common = ["formerly", "hint", "sensitive"];
    for (const text of [
      "a: !env/port { name: A, min: 1, ‸ }",
      "a: !env/port { name: A, min: 1, ‸",
      "a: !env/port { name: A, min: 1, m‸\nb: [",
      "a: !env/port\n  name: A\n  min: 1\n  ‸\nb: 1",
    ])
      expect.soft(await labels(text), text).toEqual(["fallback", "max", ...common]);
    expect(await labels("a: !env/cron\n  ‸")).toEqual(["name", "fallback", ...common]);
    expect(await labels("a: !env/enum {‸}")).toContain("values");
    expect(await completed("a: !env { name: A, pat‸ }", "pattern")).toBe("a: !env { name: A, pattern:  }");
    expect(await completed("a: !env { pat‸: x }", "pattern")).toBe("a: !env { pattern: x }");
  });

  test("of refs goes key by key, in the ref's own section and into included files", async () => {
    const { labels, completed } = await openEditor({ "mail.yml": "from: a\nsmtp: { port: 25 }" });
    const top = "db: { host: a, port: 1 }\nmail: !include ./mail.yml\ncopy: !ref db\n";
    expect(await labels(`${top}a: !ref ‸`)).toEqual(["db", "mail", "copy"]);
    for (const ref of ["db.‸", "[db, ‸]", "[db, h‸", '[db, "‸"]', "[copy, ‸]", "\n  - db\n  - ‸"])
      expect.soft(await labels(`${top}a: !ref ${ref}\nz: 1`), ref).toEqual(["host", "port"]);
    expect(await labels(`${top}a: !str/format ["%s", !ref mail.smtp.‸`)).toEqual(["port"]);
    expect(await completed(`${top}a: !ref db.h‸x`, "host")).toBe(`${top}a: !ref db.host`);
    expect(await labels(`${SECTIONS}  a: !ref ‸`)).toEqual(["pool", "db", "workers"]);
    expect(await labels(`broken: [1,\n${top}a: !ref db.‸`)).toEqual(["host", "port"]);
  });

  test("of refs works before there is a section, and quotes a key that needs it", async () => {
    const { labels, completed, type, fixed } = await openEditor();
    expect(await labels("shared:\n  db: {host: a}\n  b: !ref [db, ‸")).toEqual(["host"]);
    expect((await type("shared:\n  a: 1\n  b: !ref a"))[0].message).toContain('Add "development:"');
    const top = 'm: {"@acme/ui": 1, a.b: 2, c: 3}\na: !ref ';
    expect(await completed(`${top}[m, ‸]`, "@acme/ui")).toBe(`${top}[m, "@acme/ui"]`);
    expect(await completed(`${top}[m, "‸"]`, "a.b")).toBe(`${top}[m, "a.b"]`);
    expect(await labels(`${top}m.‸`)).toEqual(["c"]);
    await type(`${top}[m, acme/ui]\ndb_url: !ref db_uri`);
    expect(await fixed()).toEqual([]);
  });

  test("of includes lists YAML files and folders", async () => {
    const { labels, completed } = await openEditor({
      [APP]: "",
      "parts/db.yml": "",
      "parts/a.txt": "",
      "b.yaml": "",
    });
    expect(await labels("a: !include ./‸")).toEqual(["b.yaml", "parts/"]);
    expect(await labels("a: !include ‸")).toEqual(["b.yaml", "parts/"]);
    expect(await labels("a: !include ./none/‸")).toEqual([]);
    expect(await completed('<<: !include "./parts/d‸"', "db.yml")).toBe('<<: !include "./parts/db.yml"');
  });

  test("of variables has the names of every .env file", async () => {
    const { labels, offers } = await openEditor({
      ".env": "HOST=a",
      ".env.example": "HOST=\nPORT=",
      ".envrc": "NO=1",
    });
    for (const argument of ["‸", "‸H", "[‸", "[‸, 1]", "{ name: ‸ }", "{ name: A, formerly: [B, ‸] }"])
      expect.soft(await labels(`a: !env/integer? ${argument}`), argument).toEqual(["HOST", "PORT"]);
    expect(await labels("a: !env [HOST, ‸]")).toEqual([]);
    expect([await labels("a: !env H‸"), await labels("a: !env HT‸")]).toEqual([["HOST"], []]);
    expect((await offers("a: !env ‸"))[0].detail).toBe(".env, .env.example");
  });
});

describe("definitions and references", () => {
  test("of a ref are the key in each section", async () => {
    const { definitions, references } = await openEditor();
    const text = SECTIONS.replace(
      "development:",
      "  url: !ref [db, host]\n  again: !ref db.host\ndevelopment:",
    );
    expect(await definitions(on(text, "host]"))).toEqual([`${APP}:3 host`, `${APP}:9 host`]);
    const refs = [`${APP}:4 !ref [db, host]`, `${APP}:5 !ref db.host`];
    expect(await references(on(text, "host: db"))).toEqual(refs);
    expect(await references(on(text, "!ref"))).toEqual(refs);
    expect(await references(on(text, "host: local"), APP, true)).toEqual([`${APP}:3 host`, ...refs]);
    expect(await definitions("a: 1\nb: !ref ‸a\nc: [")).toEqual([`${APP}:1 a`]);
    expect(await definitions("a: !ref ‸nothing")).toEqual([]);
  });

  test("of an alias are the last anchor of its name", async () => {
    const { definitions, references } = await openEditor();
    const text = "a: &x 1\nb: *x\nc: &x\n  k: 2\nd: { <<: *x }\ne: [*x]";
    expect(await definitions(on(text, "x }"))).toEqual([`${APP}:3 &x`]);
    expect(await references(on(text, "x\n  k"))).toEqual([`${APP}:5 *x`, `${APP}:6 *x`]);
  });

  test("cross includes, in both directions", async () => {
    const text = "db: !include ./parts/db.yml?root=one\nhost: !ref db.host";
    const part = "one:\n  host: a\n  same: !ref host";
    const { definitions, references } = await openEditor({
      "parts/db.yml": part,
      "other.nero.yml": "<<: !include parts/db.yml?root=one",
    });
    expect(await definitions(on(text, "parts"))).toEqual(["parts/db.yml:1"]);
    expect(await definitions(on(text, "db.host"))).toEqual(["parts/db.yml:2 host"]);
    expect(await references(on(text, "parts"))).toEqual([
      `${APP}:1 !include ./parts/db.yml?root=one`,
      "other.nero.yml:1 !include parts/db.yml?root=one",
    ]);
    expect(await references(on(part, "host"), "parts/db.yml")).toEqual([
      `${APP}:2 !ref db.host`,
      "parts/db.yml:3 !ref host",
    ]);
  });

  test("of a variable are its lines in .env files, and the tags that read it", async () => {
    const { definitions, references } = await openEditor({
      ".env": "A=1\r\nexport SIZE=s",
      ".env.production": "SIZE=l",
      "other.nero.yml": "a: !env { name: NEW, formerly: [SIZE] }",
    });
    const text = "pools: { s: 1 }\npool: !ref [pools, !env SIZE]";
    const uses = [`${APP}:2 SIZE`, "other.nero.yml:1 SIZE"];
    expect(await definitions(on(text, "SIZE"))).toEqual([".env:2 SIZE", ".env.production:1 SIZE"]);
    expect(await references(on(text, "SIZE"))).toEqual(uses);
    expect(await references("‸SIZE=l", ".env.production")).toEqual(uses);
  });
});

test("inlay hints mark the keys that browsers do not get", async () => {
  const { type, hints } = await openEditor({ "keys.server.nero.yml": "inner: 1" });
  await type(`shared:
  api: !env VITE_API
  db:
    name: shop
    url: !env DATABASE_URL
  copy: !ref db.url
  source: !ref token
  keys: !include ./keys.server.nero.yml
development:
  token: !env VITE_TOKEN
production:
  token: !env TOKEN
  half: !env [`);
  expect(await hints()).toEqual([
    "url: server-only",
    "copy: server-only",
    "source: server-only in production",
    "keys: server-only",
    "token: server-only",
  ]);
  await type("inner: 1", "keys.server.nero.yml");
  expect(await hints("keys.server.nero.yml")).toEqual(["inner: server-only"]);
});

test("a hover names the modes in which a public key is server-only, and shows no included .env", async () => {
  const { hover } = await openEditor({ ".env": "TOKEN=MARKER" });
  const text = "shared: {k‸: !ref t}\ndevelopment: {t: 1}\nproduction: {t: !env TOKEN}";
  expect(await hover(text)).toMatch(/k = 1 .*public.*In production it is server-only because TOKEN/s);
  expect(await hover("a‸: !include .env")).toContain("a = ********");
});

import { execFileSync } from "node:child_process";
import { symlinkSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { BEYOND_LIMITS } from "../support/large-configs.ts";
import { APP, openEditor } from "./editor.ts";

const none = (diagnostics) => !diagnostics.length;
const saying = (words) => (diagnostics) => diagnostics.some(({ message }) => message.includes(words));
const REQUESTS = ["hover", "completion", "definition", "references"];
const context = { includeDeclaration: true };

describe("the server follows", () => {
  test("an included file, on disk and unsaved", async () => {
    const { project, client, type, close, underlined } = await openEditor();
    expect(await type("db: !include ./parts/db.yml\nhost: !ref db.host")).toHaveLength(1);
    project.write("parts/db.yml", "host: a");
    await client.diagnostics(APP, none);
    await type("name: a", "parts/db.yml");
    await client.diagnostics(APP, saying("finds nothing at [db, host]"));
    await close("parts/db.yml");
    await client.diagnostics(APP, none);
    project.write("parts/db.yml", "host: !evn A");
    const found = await client.diagnostics("parts/db.yml", saying("Unknown tag"));
    expect(underlined(found, "parts/db.yml")).toEqual([["error", "unknown-tag", "!evn"]]);
    await close(APP);
    await client.diagnostics("parts/db.yml", none);
  });

  test("an include that is typed into an included file", async () => {
    const { client, type } = await openEditor({ "db.yml": "host: a", "more.yml": "port: 1" });
    await type("port: 1", "more.yml");
    expect(await type("db: !include ./db.yml\nport: !ref db.port")).toHaveLength(1);
    await type("<<: !include ./more.yml", "db.yml");
    await client.diagnostics(APP, none);
    await type("name: 1", "more.yml");
    await client.diagnostics(APP, saying("finds nothing"));
  });

  test(".env files, on disk and unsaved", async () => {
    const { project, client, type, hover } = await openEditor({
      "nero.config.js": 'export default { envDir: "env" };',
    });
    expect(await type("port: !env/port PORT")).toEqual([]);
    project.write("env/.env.local", "PORT=http");
    await client.diagnostics(APP, saying("It is set in .env.local:1"));
    await type("PORT=81", "env/.env.local");
    expect(await client.diagnostics(APP, none)).toEqual([]);
    expect(await hover("‸port: !env/port PORT")).toContain("port = 81");
  });

  test("nero.config and the tags module, also while they are broken", async () => {
    const file = "config/app.nero.yml";
    const { project, client, type, hover } = await openEditor({
      [file]: "",
      "lib/factor.ts": "export default 2;",
    });
    const tags = 'import factor from "./factor.ts"; export default { times: ([n]) => n * factor };';
    expect(await type("a: !times [2]", file)).toMatchObject([{ code: "unknown-tag" }]);
    project.write("nero.config.ts", "export default { tags: ");
    await client.diagnostics(file, saying("cannot load the config file"));
    project.write("nero.config.ts", 'export default { tags: "./lib/tags" };');
    await client.diagnostics(file, saying("cannot load the tags module"));
    project.write("lib/tags.ts", tags);
    await client.diagnostics(file, none);
    project.write("lib/factor.ts", "export default (;");
    await client.diagnostics(file, saying("cannot load the tags module"));
    project.write("lib/factor.ts", "export default 5;");
    await client.diagnostics(file, none);
    expect(await hover("‸a: !times [2]", file)).toContain("a = 10");
  });
});

test("each project of a workspace has its own options and variables", async () => {
  const { hover, type } = await openEditor({
    "web/package.json": {},
    "web/nero.config.ts":
      'process.env.PORT = "1"; export default { public: ["PORT"], tags: { web: () => 1 } };',
    "api/package.json": {},
    "api/nero.config.ts": "export default { secretFiles: true };",
    "api/.env": "PORT_FILE=./port",
    "api/port": "2",
  });
  const text = "‸port: !env/port PORT";
  expect(await hover(text, `web/${APP}`)).toContain("port = 1   number, public");
  expect(await hover(text, `api/${APP}`)).toContain("port = 2   number, server-only");
  expect(await type("a: !web 1\nb: !include ../common.yml", `web/${APP}`)).toMatchObject([
    { code: "unreadable" },
  ]);
  expect(await type("a: !web 1", `api/${APP}`)).toMatchObject([{ code: "unknown-tag" }]);
  expect(await hover("‸c: !web 1", "common.yml")).toContain("b.c = 1");
});

test("a YAML file that no config reads is left alone, and one that the options name is not", async () => {
  const { type, hover, labels } = await openEditor({
    "nero.config.ts": 'export default { include: "config/*.yml" };',
  });
  expect(await type("a: !Ref [", "stack.yml")).toEqual([]);
  expect(await hover("‸a: 1", "stack.yml")).toBeUndefined();
  expect(await labels("a: !‸", "stack.yml")).toEqual([]);
  expect(await type("a: !Ref b", "config/app.yml")).toHaveLength(1);
});

test("an included file has its syntax errors while the config above it is broken too", async () => {
  const { type } = await openEditor({ [APP]: "a: !include ./db.yml\nb: [" });
  expect(await type("host: [", "db.yml")).toMatchObject([{ code: "syntax" }]);
});

test.skipIf(process.platform === "win32")("a folder may be a link, and .env a named pipe", async () => {
  const { project, type, definitions } = await openEditor({ "real/db.yml": "host: a" });
  symlinkSync(project.path("real"), project.path("link"));
  execFileSync("mkfifo", [project.path(".env")]);
  await type("\nhost: b", "link/db.yml");
  expect(await definitions("db: !include ./db.yml\na: !ref ‸db.host", `link/${APP}`)).toEqual([
    "link/db.yml:2 host",
  ]);
  expect(await type("a: !evn A", `link/${APP}`)).toHaveLength(1);
});

test("--mode chooses the mode of shared keys", async () => {
  const { hover } = await openEditor({ ".env.production": "N=2" }, { flags: ["--mode", "production"] });
  expect(await hover("‸n: !env/integer [N, 1]")).toContain("n = 2");
});

test("no reply holds a value that explain would mask", async () => {
  const text = `token: !env API_TOKEN
url: !env DATABASE_URL
outer: !env FROM_PROCESS
pin: !env/integer PIN_SECRET
invalid: !env/integer WORKERS
level: !env/enum { name: LEVEL, values: [a] }
checked: !env/strict CHECKED
expanded: !env VITE_URL
joined: !str/format ["%s!", !ref token]
loud: !loud [!ref token]
part: !include ./part.yml
hidden: !secret { all: !include ./plain.yml }
server: !include ./keys.server.nero.yml
copy: !ref part.password
picked: !case [!env API_TOKEN, { a: 1 }, 2]
`;
  const { client, type, ask, hints, fixed, hover } = await openEditor(
    {
      "nero.config.ts": 'export default { tags: "./tags.ts" };',
      "tags.ts": `import { envTag } from "nero/tags";
        const refuse = (text) => { throw new Error("bad " + text); };
        export default { loud: refuse, "env/strict": envTag({ coerce: refuse }) };`,
      ".env": `API_TOKEN=MARKER1\nDATABASE_URL=MARKER2\nPIN_SECRET=73737373\nWORKERS=MARKER3\nLEVEL=MARKER4
CHECKED=MARKER5\nVITE_URL=/a?$API_TOKEN\nKEY=-----BEGIN\nMARKER6a==\nMARKER7a=`,
      "part.yml":
        "password: !secret MARKER8\nusers: !secret { MARKER9: MARKER10 }\nfallback: !env [PASSWORD, MARKER11]",
      "plain.yml": "word: MARKER12\nnumber: 73737373",
      "keys.server.nero.yml": "key: MARKER13",
    },
    { env: { FROM_PROCESS: "MARKER14" } },
  );
  expect(await hover(`‸${text}`)).toContain("from .env:1");
  for (const { index } of text.matchAll(/\b\w|!/g))
    for (const method of REQUESTS)
      await ask(method, `${text.slice(0, index)}‸${text.slice(index)}`, APP, { context });
  for (const line of [
    "!ref part.users.‸",
    "!ref [part, users, MARKE‸]",
    "!env ‸",
    "!ref [part, !ref co‸py]",
  ]) {
    for (const method of REQUESTS) await ask(method, `${text}last: ${line}`, APP, { context });
    await Promise.all([hints(), fixed()]);
  }
  await type(text);
  expect(await hover("‸word: !env/integer PIN_SECRET", "plain.yml")).toContain("hidden.all.word");
  expect(client.output.stdout.length).toBeGreaterThan(50_000);
  expect(client.output.stdout.match(/.{0,80}(?:MARKER|73737373).{0,20}/g)).toBeNull();
});

test("nothing that is typed ends the server, or fails a request", async () => {
  const { client, ask, type, hints } = await openEditor({ "db.yml": "host: a" });
  const text = `%YAML 1.2
---
base: &base { a: "🙂", ? b : [*base, 'c'] }
production:
  <<: [*base, !include ./db.yml?root=x]
  k: !case
    - !env/enum { name: K, values: [a] }
    - a: !ref [k, !env? L]
  t: !secret |
    text
`;
  const texts = Array.from(text, (_, end) => `${[...text].slice(0, end).join("")}‸`);
  const gaps = Array.from(text, (_, at) => [...text].toSpliced(at, 1, "‸").join(""));
  for (const typed of [
    ...texts,
    ...gaps,
    "‸\0",
    "‸\ud83d",
    `‸${"[".repeat(5000)}`,
    "‸a: !include ./app.nero.yml",
    "‸a: !include .",
  ]) {
    for (const method of REQUESTS) await ask(method, typed, APP, { context });
    await hints().catch(() => expect(typed).toContain("[[["));
  }
  const [tooDeep] = Object.values(BEYOND_LIMITS).filter(([yaml]) => yaml().length < 1e5);
  expect(await type(tooDeep[0]())).toMatchObject([{ code: "limit" }]);
  expect(await type("a: 1")).toEqual([]);
  expect(client.output.stderr).toBe("");
  expect(client.output.stdout).not.toMatch(/"severity":1,"source"/);
});

test("a project's code cannot write into the protocol, or end the server", async () => {
  const { client, hover, project } = await openEditor({
    "nero.config.js": 'console.log("from options"); export default { tags: "./tags.js" };',
    "tags.js": `export default { noisy() {
      process.stdout.write("from a tag");
      Promise.reject(new Error("from a promise"));
      return 1;
    } };`,
  });
  expect(await hover("‸a: !noisy 1")).toContain("a = 1");
  project.write("nero.config.js", "process.exit(1);");
  await client.diagnostics(APP, saying("process.exit()"));
  expect(await client.stop()).toBe(0);
  expect(client.output.stdout).not.toContain("from ");
  for (const words of ["from options", "from a tag", "from a promise"])
    expect(client.output.stderr).toContain(words);
});

test("the server ends when its editor goes away", async () => {
  const { client, type } = await openEditor();
  await type("a: 1");
  client.server.stdin.end();
  expect(await client.exit).toEqual([1, null]);
});

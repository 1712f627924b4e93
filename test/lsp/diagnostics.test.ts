import { expect, test } from "vitest";
import { SAMPLE } from "../support/project.ts";
import { APP, openEditor } from "./editor.ts";

test("diagnostics are those of the unsaved text, and underline what is wrong", async () => {
  const { type, underlined } = await openEditor({ [APP]: "saved: !wrong on disk", ".git": "" });
  const cases = {
    "a: !evn HOME": [["error", "unknown-tag", "!evn"]],
    "db: { host: x }\na: !ref [db, hots] # why": [["error", "missing-ref", "!ref [db, hots]"]],
    "a: !env/integer { name: A, mni: 1 }": [["error", "wrong-arguments", "mni"]],
    "a: !env/integer\n  - A\n  - x": [["error", "wrong-arguments", "!env/integer"]],
    '"a b": 1\n"a b": 2': [["error", "duplicate-key", '"a b"']],
    "a: *nothing": [["error", "bad-alias", "*nothing"]],
    "a: !include ./none.yml": [["error", "unreadable", "!include ./none.yml"]],
    "a: 1\nb: %s and more": [["error", "syntax", "%s"]],
    "a: at ${HOME} now": [["warning", "shell-variable", "at ${HOME} now"]],
    "id: 4848e1": [["note", "lost-digits", "4848e1"]],
    [SAMPLE]: [],
  };
  for (const [text, expected] of Object.entries(cases))
    expect.soft(underlined(await type(text)), text).toEqual(expected);
});

test("they are what check says, in its words and at its places, but for unset variables", async () => {
  const text = `shared:
  timeout: 5
  port: !env/port PORT
  token: !env TOKEN
  mode: 0644
  site: !env { name: SITE, formerly: [OLD_SITE] }
  kind: !case [!env KIND, { a: 1 }]
development:
  timeuot: 6
`;
  const { project, client, open } = await openEditor({
    [APP]: text,
    ".env": "PORT=http\nOLD_SITE=a#b\nTOKNE=1",
  });
  await open(APP);
  const { issues, warnings, notes } = JSON.parse((await project.nero(["check", "--json"])).stdout);
  const checked = [issues, warnings, notes].flatMap((list, index) =>
    list.flatMap(({ file, line, column, code, message }) =>
      code === "missing-variable" ? [] : [[file, line, column, index + 1, code, message]],
    ),
  );
  const shown = [];
  for (const file of [APP, ".env"])
    for (const { range, severity, code, message } of await client.diagnostics(file))
      shown.push([file, range.start.line + 1, range.start.character + 1, severity, code, message]);
  expect(issues.map(({ code }) => code)).toContain("missing-variable");
  expect(shown).toHaveLength(6);
  expect(shown.sort()).toEqual(checked.sort());
});

test("every section is judged, with its own .env files, and once", async () => {
  const { type, underlined } = await openEditor({ ".env.production": "PORT=http" });
  const text = `shared:
  a: !ref nowhere
development:
production:
  b: !ref absent
review:
  c: !ref lost
`;
  expect(underlined(await type(text))).toEqual([
    ["error", "missing-ref", "!ref nowhere"],
    ["error", "missing-ref", "!ref absent"],
    ["warning", "missing-ref", "!ref lost"],
  ]);
  const [invalid, ...others] = await type("shared: { port: !env/port PORT }\ndevelopment:\nproduction:");
  expect(invalid.message).toContain("It is set in .env.production:1");
  expect(others).toEqual([]);
});

test("strict makes a warning an error and leaves a note, and an imported ?root= counts", async () => {
  const { type, underlined } = await openEditor({
    "nero.config.ts": "export default { strict: true };",
    "main.ts": 'import part from "./parts.nero.yml?root=one";',
  });
  expect(underlined(await type("mode: 0644"))).toEqual([["error", "lost-digits", "0644"]]);
  expect(underlined(await type("id: 4848e1"))).toEqual([["note", "lost-digits", "4848e1"]]);
  expect(await type("one: { a: 1, b: !ref a }", "parts.nero.yml")).toEqual([]);
});

test("positions are right after CRLF and emoji, also in an edit of a range", async () => {
  const { type, underlined, client, fixed, hover, definitions, completed, hints } = await openEditor();
  const text = 'host: "🙂"\r\n"🙂": { "🎉🎉": 1, b: !ref hots }\r\n';
  const [diagnostic] = await type(text);
  expect(diagnostic.range).toEqual({ start: { line: 1, character: 22 }, end: { line: 1, character: 31 } });
  expect(underlined([diagnostic])).toEqual([["error", "missing-ref", "!ref hots"]]);
  expect(await fixed()).toEqual([text.replace("hots", "host")]);
  const range = { start: { line: 1, character: 29 }, end: { line: 1, character: 31 } };
  expect(await client.change(APP, { range, text: "st" })).toEqual([]);

  const before = 'a: 1\r\nb: 2\r\n"🙂": { "🎉": 1, ';
  expect(await hover(`${before}‸c: 7 }`)).toContain("c = 7");
  expect(await definitions(`${before}c: !ref ‸b }`)).toEqual([`${APP}:2 b`]);
  expect(await completed(`${before}c: !re‸ }`, "!ref")).toBe(`${before}c: !ref }`);
  await type(`${before}c: !secret 1 }`);
  expect(await hints()).toEqual(['"🙂": { "🎉": 1, c: server-only']);
});

test("each suggestion is a quick fix", async () => {
  const { type, fixed } = await openEditor();
  const enumeration = "!env/enum { name: S, values: [disk, s3] }";
  const cases = [
    ["a: !evn A", "!evn", "!env"],
    ["a: !secret { b: !env/integr B }", "integr", "integer"],
    ["db: { host: 1 }\na: !ref db.hots", "hots", "host"],
    ['db: { host: 1 }\na: !ref\n  - db\n  - "hots"', "hots", "host"],
    ["pool: { pools: 1 }\na: !ref [pool, pool]", "pool]", "pools]"],
    ["a: !env/integer { name: A, mni: 1 }", "mni", "min"],
    ['a: !env/integer { name: A, "mni": 1 }', "mni", "min"],
    ["a: !env { name: A, format: emial }", "emial", "email"],
    [`a: !case [${enumeration}, { dsik: 1, s3: 2 }]`, "dsik", "disk"],
    ["shared: { timeout: 1 }\ndevelopment: { timeuot: 2 }", "timeuot", "timeout"],
    ["development: { a: 1 }\nprodution: { a: 2 }", "prodution", "production"],
  ];
  for (const [text, wrong, right] of cases) {
    await type(text);
    expect.soft(await fixed(), text).toEqual([text.replace(wrong, right)]);
    expect.soft(await type(text.replace(wrong, right)), text).toEqual([]);
  }
  await type("a: !ref unlike_anything");
  expect(await fixed()).toEqual([]);
});

test("a misspelt line of .env is underlined and fixed there", async () => {
  const { type, fixed, client, underlined } = await openEditor({ ".env": "A=1\nexport DATABSE_URL=x" });
  await type("url: !env DATABASE_URL");
  expect(underlined(await client.diagnostics(".env"), ".env")).toEqual([
    ["note", "misspelt-variable", "DATABSE_URL"],
  ]);
  expect(await fixed(".env")).toEqual(["A=1\nexport DATABASE_URL=x"]);
});

test("a fix is offered only where its diagnostic is", async () => {
  const { type, client } = await openEditor();
  await type("a: !evn A\nb: !reff a");
  const at = { line: 1, character: 4 };
  const actions = await client.request("codeAction", APP, {
    range: { start: at, end: at },
    context: { diagnostics: [] },
  });
  expect(actions.map(({ title }) => title)).toEqual(["Change to !ref"]);
});

test("an error in an included file is marked at the !include too", async () => {
  const { type, underlined } = await openEditor({
    "a.yml": "b: !include b.yml",
    "b.yml": "x: [1",
    "c.yml": "1",
  });
  const diagnostics = await type("a: !include a.yml\nc: !include c.yml");
  expect(underlined(diagnostics)).toEqual([["error", "syntax", "!include a.yml"]]);
  expect(diagnostics[0].message).toMatch(/^b.yml:1: /);
});

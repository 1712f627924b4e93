import { compile, Project } from "@nero/project";
import fc from "fast-check";
import { expect, test } from "vitest";
import { importYaml } from "../support/modules.ts";
import { REPOSITORY } from "../support/project.ts";

// A part is text, or { open, members, close }. `moves` says whether it goes into a file of its own.
const KEYS = ["a", "b", "c"];
const part = (open, members, close, moves) => ({ open, members, close, moves });
const { mapping } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    fc
      .tuple(
        fc.constantFrom("x", "null", "{}", "!secret s", "!env? PRIVATE", "!env? VITE_OPEN"),
        fc.boolean(),
      )
      .map(([text, moves]) => part(text, [], "", moves)),
    tie("mapping"),
    tie("mapping"),
    fc
      .tuple(
        fc.constantFrom("[", "!secret [", "!if [true, ", "!if [!env? VITE_ON, "),
        tie("value"),
        fc.boolean(),
      )
      .map(([open, item, moves]) => part(open, [["", item]], "]", moves)),
  ),
  mapping: fc
    .tuple(
      fc.constantFrom("{", "{", "{", "!secret {"),
      fc.dictionary(fc.constantFrom(...KEYS), tie("value"), { maxKeys: 3 }),
      fc.option(tie("mapping"), { freq: 2, maxDepth: 2 }),
      fc.boolean(),
    )
    .map(([open, own, merged, moves]) =>
      part(
        open,
        [
          ...(merged ? [["<<: ", merged]] : []),
          ...Object.entries(own).map(([key, value]) => [`${key}: `, value]),
        ],
        "}",
        moves,
      ),
    ),
}));

function write({ open, members, close, moves }, files) {
  const text = open + members.map(([lead, member]) => lead + write(member, files)).join(", ") + close;
  if (!files || !moves) return text;
  return `!include ${files.push(text)}.yml`;
}

/** The key paths that a browser gets. */
function publicPaths(yaml, included = []) {
  const { settings, files, tags } = new Project(REPOSITORY, {}, { mode: "base,production", env: {} });
  files.supply(`${REPOSITORY}/app.nero.yml`, yaml);
  for (const [index, text] of included.entries()) files.supply(`${REPOSITORY}/${index + 1}.yml`, text);
  const pathsOf = (value, path) =>
    value.serverOnly
      ? []
      : [
          path,
          ...[...(value.entries ?? value.items?.entries() ?? [])].flatMap(([key, member]) =>
            pathsOf(member, `${path}.${key}`),
          ),
        ];
  return pathsOf(
    compile(`${REPOSITORY}/app.nero.yml`, { ...settings, files, tags: tags.table, target: "client" }).root,
    "",
  ).sort();
}

test("any part of a config, moved into an included file, is exactly as secret as before", () => {
  const property = fc.property(mapping, mapping, mapping, (...sections) => {
    const yaml = (files) =>
      ["shared", "base", "production"].map((name, at) => `${name}: ${write(sections[at], files)}`).join("\n");
    const files = [];
    expect(publicPaths(yaml(files), files), `${yaml()}\n${yaml([])}`).toEqual(publicPaths(yaml()));
  });
  fc.assert(property, { seed: 19, numRuns: 600 });
});

test("so is what the part builds from its own keys, by a ref or an alias", () => {
  let hidden = 0;
  const property = fc.property(
    mapping,
    fc.constantFrom(...KEYS),
    fc.constantFrom("%s", "{<<: %s}", "{<<: [%s, {z: 1}]}"),
    (shared, key, place) => {
      const block = (path) => `{${key}: &own real, byRef: !path [!ref [${path}${key}]], byAlias: [*own]}`;
      const yaml = (db) =>
        `shared: {db: ${write(shared)}}\nbase:\nproduction: {db: ${place.replace("%s", db)}}`;
      const inline = publicPaths(yaml(block("db, ")));
      expect(publicPaths(yaml("!include 1.yml"), [block("")])).toEqual(inline);
      expect(publicPaths(yaml("!include 1.yml"), ["!include 2.yml", block("")])).toEqual(inline);
      if (inline.includes(".db") && !inline.includes(".db.byRef")) hidden++;
    },
  );
  fc.assert(property, { seed: 19, numRuns: 600 });
  expect(hidden).toBeGreaterThan(20);
});

test("a file that is included under a secret stays public where it is included again", async () => {
  const part = JSON.stringify(`${REPOSITORY}/test/fixtures/included/part.yml`);
  const yaml = `shared: {b: !secret {k: !include ${part}}, c: !include ${part}}\ndevelopment:\nproduction:`;
  expect((await importYaml(yaml, { target: "client", strict: true })).c.open).toBe(1);
});

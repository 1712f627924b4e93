import { existsSync, readdirSync, readFileSync } from "node:fs";
import { isDeepStrictEqual } from "node:util";
import { describe, expect, test } from "vitest";
import { Report } from "../src/issues/report.ts";
import { readFast } from "../src/phases/parse/fast/reader.ts";
import { buildTree } from "../src/phases/parse/tree/index.ts";
import { readWithYaml } from "../src/phases/parse/yaml/reader.ts";
import { SourceFile } from "../src/source/source-file.ts";
import { generateDocument, mutate, randomSource } from "./documents.ts";

const REPOSITORY = new URL("../../../", import.meta.url);
const textOf = (path) => readFileSync(new URL(path, REPOSITORY), "utf8");
const sourceOf = (text) => new SourceFile({ path: "/app.nero.yml", name: "app.nero.yml" }, text);

/** All that follows from a reader's events. */
function outcome(source, read) {
  const report = new Report();
  const result = {};
  try {
    const events = read(report);
    result.events = events.map((event) => ({
      tag: undefined,
      anchor: undefined,
      comment: undefined,
      ...event,
    }));
    result.tree = buildTree(events, source, report);
    report.throwIfFailed();
  } catch (error) {
    if (!error.issues) throw error;
    result.errors = error.issues;
  }
  return { ...result, warnings: report.warnings };
}

/** Holds the fast reader to `yaml` on each text that it accepts, and gives the share of those. */
function compare(texts) {
  let accepted = 0;
  for (const source of texts.map(sourceOf)) {
    const events = readFast(source);
    if (!events) continue;
    accepted++;
    const fast = outcome(source, () => events);
    const authority = outcome(source, (report) => readWithYaml(source, "1.2", report));
    if (!isDeepStrictEqual(fast, authority))
      expect(fast, JSON.stringify(source.text)).toStrictEqual(authority);
  }
  return accepted / texts.length;
}

function mutations(texts, count, seed) {
  const random = randomSource(seed);
  return Array.from({ length: count }, () => {
    const once = mutate(random.pick(texts), random);
    return random.oneIn(2) ? once : mutate(once, random);
  });
}

const filesIn = (folder, name) =>
  readdirSync(new URL(`${folder}/`, REPOSITORY), { withFileTypes: true }).flatMap((entry) => {
    const path = `${folder}/${entry.name}`;
    if (entry.isDirectory()) return /^(node_modules|dist|\..*)$/.test(entry.name) ? [] : filesIn(path, name);
    return name.test(entry.name) ? [textOf(path)] : [];
  });

test.each([
  [
    "comments",
    "# File\n\n# A\n# more\na: 1 # one\n\n# B\n\nb: # two\n  # C\n  c: x\n  # d: y\n\n# E\ne:\n# F\nf: ~\n# end",
  ],
  [
    "comments in lists",
    "a:\n  # first\n  - b: 1 # one\n  # second\n  - # own\n    b: 2\n  # - b: 3\nc:\n- x # y\n-\n",
  ],
  [
    "comments in brackets",
    "a: [ # open\n  x, # one\n  # y,\n  ] # shut\nb: {\n  # C\n  c: 1, # one\n  d: 2 # two\n  }\n",
  ],
  [
    "brackets beneath their key",
    "a: [\n  {\n    b: 1\n  },\n  x\n] # one\n# C\nc:\n  d: !secret {\n    e: &e 1\n  }\nf: *e",
  ],
  ["a value below its key", "a: # why\n  some long\n  text\nb:\t1\t# tabs\n"],
  ["a start marker", "# yaml-language-server: $schema=x\n---\n# A\na: 1\n"],
  ["block scalars", "a: | # script\n  x\n  # y\n\n# B\nb: >-\n  x\n\n  y\nc: !secret |+\n  x\n\nd: |\n  x"],
  ["anchors and merges", "a: &base\n  x: &one 1\nb:\n  <<: *base\n  y: *one\nc: {<<: [*base, *base]}\n"],
  [
    "tags",
    'a: !env? A\nb: !env/integer [B, 1]\nc: !str/format ["%<a>s", a: !ref [a]]\nd: !secret\n  e: !!str 1\n',
  ],
  ["text beyond ASCII", 'größe: 日本語 🙂 # é\n"ключ": "\\u00e9"\n'],
  ["JSON", '{\n  "a": [1, 2.5, null],\n  "b":{"c":true}\n}'],
  ["Windows line ends", "\ufeffa: 1\r\n# B\r\nb: 2\r\n"],
  ["nothing", "# only a comment\n"],
])("a config with %s takes the fast road", (_, text) => expect(compare([text])).toBe(1));

test.each([
  "a: !ref[b]",
  "a: @host",
  "%YAML 1.1\n---\na: yes",
  "a: 1\n---\nb: 2",
  "...\n...",
  " ---\na:",
  'a: "\\U00110000"',
  'a: "\\\n\n "',
  "  a:\n  - {}b:",
  "{a: !b{c: 1}}",
  "a:\n\n#\n b\nc:",
  "{a: b\n#\n}",
  "[!a\n]",
  "a: [{b: &c\n}]",
  "a: [[\n]\n]",
  "a: [\n]\nb: c\n]",
  "a: |+\n b\n ",
  `${"k".repeat(1025)}: 1`,
  `${"[".repeat(201)}${"]".repeat(201)}`,
])("%# is left to yaml", (text) => expect(readFast(sourceOf(text))).toBeUndefined());

describe("both readers agree", () => {
  test("on generated documents and their mutations", () => {
    const random = randomSource(20_261_220);
    const documents = Array.from({ length: 3000 }, () => generateDocument(random));
    expect(compare(documents)).toBeGreaterThan(0.85);
    expect(compare(mutations(documents, 6000, 1))).toBeGreaterThan(0.35);
  });

  test("on the YAML of the manual and the playground", () => {
    const pages = [textOf("README.md"), ...filesIn("docs", /\.md$/)];
    const blocks = pages.flatMap((page) => page.match(/(?<=^```ya?ml\n).*?(?=^```$)/gms) ?? []);
    const texts = [...blocks, ...filesIn("playground", /\.ya?ml$/)];
    expect(compare(texts)).toBeGreaterThan(0.9);
    expect(compare(mutations(texts, 1500, 2))).toBeGreaterThan(0.35);
  });

  test("on every string in the tests that could be YAML", () => {
    const code = ["test", "packages"].flatMap((folder) => filesIn(folder, /\.(test\.ts|json)$/));
    const literals = code.flatMap(
      (text) => text.match(/"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|`[^`]*`/g) ?? [],
    );
    const unescaped = literals.map((literal) =>
      literal.slice(1, -1).replace(/\\([n"'\\])/g, (_, escaped) => (escaped === "n" ? "\n" : escaped)),
    );
    const texts = [...new Set(unescaped)].filter((text) => /:\s|^[-[{!]/.test(text));
    expect(compare(texts) * texts.length).toBeGreaterThan(400);
  });

  // The suite is not ours to ship. It runs when a copy lies beside the repository.
  const suite = "../shared/cases/yaml-test-suite.json";
  test.runIf(existsSync(new URL(suite, REPOSITORY)))("on the YAML test suite and its mutations", () => {
    const texts = JSON.parse(textOf(suite)).map(({ yaml }) => yaml);
    expect(compare(texts)).toBeGreaterThan(0.25);
    expect(compare(mutations(texts, 4000, 3))).toBeGreaterThan(0.15);
  });
});

import fc from "fast-check";
import { expect, test } from "vitest";
import { Finder } from "../../packages/project/src/scan/finder.ts";

const hex = (character, digits) => character.charCodeAt(0).toString(16).padStart(digits, "0");
const SPELLINGS = [
  (character) => character,
  (character) => JSON.stringify(character).slice(1, -1),
  (character) => `\\u${hex(character, 4)}`,
  (character) => `\\u{${hex(character, 1)}}`,
  (character) => `&#${character.charCodeAt(0)};`,
  (character) => new URLSearchParams({ a: character }).toString().slice(2),
];
const part = fc.array(fc.tuple(fc.constantFrom(..." \n:;{}&%+#\"'/éяan59"), fc.constantFrom(...SPELLINGS)), {
  maxLength: 6,
});
const plain = (pairs) => pairs.map(([character]) => character).join("");
const spelled = (pairs) =>
  pairs.map(([character, spell]) => (/\w/.test(character) ? character : spell(character))).join("");

test("a text is found however each of its characters is escaped, in a string and in bytes", () => {
  const property = fc.property(part, part, (before, after) => {
    const finder = new Finder([{ text: `${plain(before)}-longestrun-${plain(after)}` }]);
    const content = `x = ${spelled(before)}-longestrun-${spelled(after)} ;`;
    expect([finder.find(content).length, finder.find(Buffer.from(content)).length]).toEqual([1, 1]);
  });
  fc.assert(property, { seed: 1, numRuns: 400 });
});

test("the same words in another form are not that text", () => {
  const finder = new Finder([{ text: "service:\n  name: Shop" }]);
  expect(finder.find('service: {\n  name: "Shop" }, "service:\\n  name: Ship"')).toEqual([]);
});

test.each(["\n", "\r\n", "\r"])("a find has its line after %j, wherever the content is cut", (end) => {
  const content = `${`a${end}`.repeat(800)}hunter2-secret${end}`;
  const finder = new Finder([{ text: "hunter2-secret" }]);
  for (let cut = 0; cut <= content.length; cut += 7) {
    const search = finder.start();
    expect([...search(content.slice(0, cut)), ...search(content.slice(cut))]).toMatchObject([{ line: 801 }]);
  }
});

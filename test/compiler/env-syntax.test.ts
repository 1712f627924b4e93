import { createRequire } from "node:module";
import { envSource, parseEnv } from "@nero/project";
import fc from "fast-check";
import { expect, test } from "vitest";

const require = createRequire(import.meta.url);
const read = (text, outer = {}) => envSource(parseEnv(text, ".env"), outer);
const joined = (pieces, size) =>
  fc.array(fc.constantFrom(...pieces), { maxLength: size }).map((parts) => parts.join(""));

test("lines are read as dotenv reads them", () => {
  const value = joined(
    ["a", "b c", " ", "#", " # c", '"', "'", "`", "\\n", '\\"', "=", '"two\nlines"', "é"],
    5,
  );
  const line = fc.tuple(
    fc.constantFrom("", " ", "export ", "# ", "\t"),
    fc.constantFrom("A", "B", "c.d-e", "no name"),
    fc.constantFrom("=", " = ", ": x"),
    value,
    fc.constantFrom("\n", "\r\n", "\n\n"),
  );
  const property = fc.property(fc.array(line, { maxLength: 3 }), (lines) => {
    const text = lines.flat().join("");
    const own = parseEnv(text, ".env");
    // dotenv also strips the quotes of each line inside a value.
    fc.pre(own.every(({ written }) => !/^(['"`]).*\1$/m.test(written) || !written.includes("\n")));
    expect(Object.fromEntries(own.map(({ name, value }) => [name, value]))).toEqual(
      require("dotenv").parse(text),
    );
  });
  fc.assert(property, { seed: 19, numRuns: 3000 });
});

test("$ is expanded as dotenv-expand does it", () => {
  const value = joined(
    [
      "$A/",
      "${A}",
      "${NONE}",
      "${NONE:-d}",
      "${A:-d}",
      "${NONE-${A}}",
      "${A:+set}",
      "${BLANK:+set}",
      "$OUTER/",
      "\\$Z/",
      "x",
      "$ ",
      "${}",
    ],
    4,
  );
  const property = fc.property(value, (text) => {
    const parsed = { A: "a", BLANK: "", B: `<${text}>` };
    const { values } = read(`A=a\nBLANK=\nB=${parsed.B}`, { OUTER: "o" });
    expect(values).toEqual(require("dotenv-expand").expand({ parsed, processEnv: { OUTER: "o" } }).parsed);
  });
  fc.assert(property, { seed: 19, numRuns: 1000 });
});

test.each([
  ["URL=x:${PASS}@h\nPASS=pa\\$word1", {}, "x:pa$word1@h"],
  ["URL=x:$PASS@h", { PASS: "pa$word$&1" }, "x:pa$word$&1@h"],
  ["URL=$URL/x", { URL: "outer" }, "outer/x"],
  ["URL=a$B\nB=b$URL", {}, "ab"],
])("what %j puts in is not expanded again", (text, outer, expected) => {
  expect(read(text, outer)).toMatchObject({ values: { URL: expected }, doubts: [] });
});

test("each variable knows its lines, the one that counts first", () => {
  expect({ ...read('A="1\n2"\n\n# c\nB=1\r\nA=3').places }).toEqual({
    A: [".env:6", ".env:1"],
    B: [".env:5"],
  });
});

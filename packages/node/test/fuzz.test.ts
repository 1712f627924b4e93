import fc from "fast-check";
import { expect, test } from "vitest";
import { errorsOf } from "./reading.ts";

const settings = { seed: 20_261_220, numRuns: 1500 };
const textOf = (...pieces) =>
  fc.array(fc.constantFrom(...pieces), { maxLength: 12 }).map((parts) => parts.join(""));
const ENGINE_MESSAGE = /Invalid|Cannot|undefined|is not a function|call stack|malformed$/;

/** Anything but a NeroError would be thrown here. One that merely wraps an engine's message is a fault too. */
function expectValueOrRefusal(yaml, env) {
  for (const { message } of errorsOf(yaml, env)) expect(message).not.toMatch(ENGINE_MESSAGE);
}

const PIECES = {
  integer: ["0", "9", "_", "+", "-", ".", "e", " ", "99999999999"],
  float: ["0", "9", "_", "+", "-", ".", "e", "E", "308"],
  array: [",", "\\", "a", " ", "\n"],
  hash: ["&", "=", "%", "2", "F", "+", "__proto__", "%ff"],
  date: ["2024", "0", "2", "29", "-", "/", " ", ",", "March", "nd"],
  time: ["2024-02-29", "0000-1-1", "T", " ", "1", "23", ":", "59", ".", "Z", "+", "pm"],
};

test.each(Object.entries(PIECES))("!env/%s gives a value or a NeroError", (type, pieces) => {
  const input = fc.oneof(textOf(...pieces), fc.string({ unit: "binary" }));
  fc.assert(
    fc.property(input, (A) => expectValueOrRefusal(`!env/${type} A`, { A })),
    settings,
  );
});

test("a format gives a value or a NeroError, constant or not", () => {
  const format = textOf("%", "%", "%", ..."sdfegxobc*.$<>{}#+- 019a".split(""));
  const argument = fc.constantFrom(
    "1",
    "-1",
    "1e300",
    "5e-324",
    ".nan",
    "x",
    "null",
    "true",
    "{a: 1}",
    "[1]",
    "99999999999999999999",
  );
  const property = fc.property(format, fc.array(argument, { maxLength: 3 }), (A, args) => {
    for (const template of [JSON.stringify(A), "!env A"])
      expectValueOrRefusal(`!str/format [${[template, ...args].join(", ")}]`, { A });
  });
  fc.assert(property, settings);
});

test("scraps of YAML give a value or a NeroError", () => {
  const scraps = textOf(
    ..."\n|\n  |a|b|: |- |? |[|]|{|}|, |&a |*a|<<|'|\"|#|>|\t|%|@|---|...|!|!!int |!!set |!env |!ref |!uri |!secret |!str/format |shared|development".split(
      "|",
    ),
  );
  fc.assert(
    fc.property(scraps, (yaml) => expectValueOrRefusal(yaml, {})),
    { ...settings, numRuns: 10_000 },
  );
});

// A pattern that backtracks would take hours on these, and one that recurses would overflow.
test.each(Object.entries({ ...PIECES, format: ["%", "0", "%<", "%{", " ", "%1$"] }))(
  "long runs do not stall %s",
  (type, pieces) => {
    const yaml = type === "format" ? "!str/format [!env A, 1]" : `!env/${type} A`;
    for (const piece of pieces) {
      expectValueOrRefusal(yaml, { A: `1${piece.repeat(300_000)}!` });
      expectValueOrRefusal(yaml, { A: `%${`1${piece}`.repeat(100_000)}!` });
    }
  },
);

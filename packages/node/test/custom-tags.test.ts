import { describe, expect, test } from "vitest";
import { envTag, rootPathTag } from "../../core/src/tags/define.ts";
import { errorsOf, read } from "./reading.ts";

class Rotate {
  constructor(steps) {
    this.steps = steps;
  }
  resolve([text]) {
    return text.replace(/[a-z]/g, (letter) =>
      String.fromCharCode(97 + ((letter.charCodeAt(0) - 97 + this.steps) % 26)),
    );
  }
}

const tags = {
  "my/inc": ([number]) => Number(number) + 1,
  "!my/square": ([number]) => number ** 2,
  "rot/10": new Rotate(10),
  echo: (args, context) => ({ args, context }),
  upper: envTag({ coerce: (text) => text.toUpperCase() }),
  strict: envTag({ coerce: (text) => JSON.parse(text) }),
  package: rootPathTag("pnpm-workspace.yaml"),
  quote: ([text]) => JSON.parse(text),
};

test("a tag is a function, an object with resolve, or a ready one", () => {
  const yaml =
    "[!my/inc [!my/square 2], !rot/10 [!env [MSG, hi]], !upper A, !upper? B, !upper [B, b], !package docs]";
  expect(read(yaml, { A: " a " }, { tags })).toEqual([5, "rs", "A", null, "B", `${process.cwd()}/docs`]);
});

test("arguments are a list or a map, and the context says where", () => {
  const { a, b, c } = read("a: !echo 1.0\nb: [!echo [1, [2]]]\nc: !echo {k: !env K}", { K: "v" }, { tags });
  expect([a.args, b[0].args, c.args]).toEqual([["1.0"], [1, [2]], { k: "v" }]);
  expect(b[0].context).toEqual({ tag: "echo", file: "inline.nero.yml", path: "b[0]" });
});

test("a tag may replace a built-in", () => {
  expect(read("[!path a, !ref b]", {}, { tags: { path: () => 1, ref: () => 2 } })).toEqual([1, 2]);
});

describe("a tag is an error at its line when it", () => {
  const circular = [];
  circular.push(circular);
  test.each([
    ["throws", () => JSON.parse("{"), "failed: "],
    ["returns a promise", () => Promise.reject(new Error("late")), "promise"],
    ["returns nothing", () => {}, "undefined"],
    ["returns a function", () => ({ a: [() => 1] }), "a function"],
    ["returns a symbol", () => new Set([Symbol()]), "a symbol"],
    ["returns an instance", () => new Rotate(1), "an instance of Rotate"],
    ["returns a cycle", () => circular, "circular"],
  ])("%s", (_, bad, message) => {
    expect(errorsOf("a: 1\nb: !bad x", {}, { tags: { bad } })).toMatchObject([
      { line: 2, column: 4, message: expect.stringContaining(message) },
    ]);
  });
});

test("a tag's own message is passed on only when its input is public", () => {
  const yaml = "[!strict A, !quote [!env A], !strict [B, !secret hunter2]]";
  const errors = errorsOf(yaml, { A: "hunter2" }, { tags, public: "B" });
  expect(errors).toHaveLength(3);
  expect(JSON.stringify([errors, errorsOf("!quote [!secret hunter2]", {}, { tags })])).not.toContain(
    "hunter2",
  );
  expect(errorsOf("!strict VITE_A", { VITE_A: "oops" }, { tags })[0].message).toContain("oops");
});

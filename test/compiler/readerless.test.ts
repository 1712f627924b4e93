import { expect, test } from "vitest";
import { configOf, emit } from "../support/modules.ts";

const outcomeOf = (yaml, options) =>
  configOf(yaml, options).catch(({ name, message, stack, issues }) => ({ name, message, stack, issues }));

test.each([
  "a: !env/integer [VITE_A, 3]",
  "development:\n  'a \"b\\': [!env/bool [VITE_A, yes]]\n  c: !env [VITE_C, c]",
  "a: !env/enum {name: VITE_A, values: [x, y], fallback: x}",
  "a: &a !env/float [VITE_A, 1.5]\nb: *a",
])("a client without a reader gives the server's values and errors: %j", async (yaml) => {
  expect(emit(yaml, { target: "client" })).not.toContain("createReader");
  for (const VITE_A of [undefined, "", " ", " 1 ", "y", "wrong"]) {
    for (const given of [{ env: { VITE_A } }, { built: VITE_A === undefined ? {} : { VITE_A } }])
      expect(await outcomeOf(yaml, { ...given, target: "client" })).toEqual(await outcomeOf(yaml, given));
  }
});

test("two variables that can fail are still reported together", async () => {
  const yaml = "a: !env/integer [VITE_A, 1]\nb: !env/integer [VITE_A, 2]";
  const { message } = await outcomeOf(yaml, { target: "client", env: { VITE_A: "x" } });
  expect(message).toContain("2 variables need attention");
});

test.each(["constructor", "toString", "__proto__"])("a client reads %s only if it is set", async (name) => {
  const outcome = (env) => outcomeOf(`a: !env [${name}, unset]`, { target: "client", public: name, env });
  expect([await outcome({}), await outcome({ [name]: "set" })]).toEqual([{ a: "unset" }, { a: "set" }]);
});

test.each([
  [0, "0"],
  [false, "false"],
  [{ b: [1] }, '{"b":[1]}'],
  [null, "built"],
])("a client without a reader takes the host's %j as %j", async (VITE_A, a) => {
  for (const strict of [false, true]) {
    const options = { target: "client", strict, env: { VITE_A }, built: { VITE_A: "built" } };
    expect(await outcomeOf("a: !env [VITE_A, unset]", options)).toEqual({ a });
  }
});

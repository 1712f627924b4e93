// Configs with every kind of tag. Whatever must stay on the server says MARKER.
import fc from "fast-check";
import { envTag } from "nero/tags";
import { REPOSITORY } from "./project.ts";

const PART = JSON.stringify(`${REPOSITORY}/test/fixtures/included/part.yml`);
const VAULT = JSON.stringify(`${REPOSITORY}/test/fixtures/included/vault.server.nero.yml`);

export const BASE =
  "{k: &plain 7, s: &hidden !secret MARKER, r: &read !env? NERO_TEST_S, m: !secret &map {z: MARKER}}";
const KEYS = ["a", "b", "c", "d"];
const NAMES = ["VITE_P", "VITE_Q", "NERO_TEST_R", "NERO_TEST_S"];
const name = fc.constantFrom(...NAMES);
const flow = (parts) => `[${parts.join(", ")}]`;
export const { expression } = fc.letrec((tie) => {
  const inner = tie("expression");
  const envTag = fc.constantFrom(
    "env",
    "env?",
    "env/integer",
    "env/integer?",
    "env/bool",
    "env/json",
    "env/uri?",
    "env/array",
    "even",
  );
  return {
    expression: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(
        "1",
        "2",
        "x",
        "null",
        "true",
        "https://h",
        "!secret MARKER",
        "*plain",
        "*hidden",
        "*read",
        "!env [NERO_TEST_R, MARKER]",
      ),
      fc.tuple(envTag, name).map(([tag, variable]) => `!${tag} ${variable}`),
      fc.tuple(envTag, name, inner).map(([tag, ...args]) => `!${tag} ${flow(args)}`),
      fc.constantFrom(
        "!ref a",
        "!ref [base, k]",
        "!ref [base, s]",
        "!ref [base, !env VITE_P]",
        "!ref [!env VITE_Q]",
      ),
      fc
        .tuple(fc.constantFrom("!path", "!uri", "!pair", ""), inner, inner)
        .map(([tag, ...args]) => `${tag} ${flow(args)}`),
      fc
        .tuple(fc.constantFrom('"%s-%s"', '"%d%s"', "!env VITE_P"), inner, inner)
        .map((args) => `!str/format ${flow(args)}`),
      fc
        .tuple(
          fc.constantFrom("!env/bool? VITE_P", "!env? NERO_TEST_R", "true", "!ref [base, k]"),
          inner,
          inner,
        )
        .map((args) => `!if ${flow(args)}`),
      fc
        .tuple(
          fc.constantFrom("!env? VITE_P", "!env NERO_TEST_R", "k", "!ref [base, k]"),
          inner,
          inner,
          fc.constantFrom("", ", x"),
        )
        .map(
          ([subject, one, other, otherwise]) =>
            `!case [${subject}, {1: ${one}, k: {kind: k, v: ${other}}, base: {kind: base}}${otherwise}]`,
        ),
      fc.constantFrom(
        "!env/integer? {name: VITE_P, min: 2}",
        "!env {name: NERO_TEST_R, formerly: NERO_TEST_S, maxLength: 6, fallback: MARKER}",
        "!env/array? {name: VITE_Q, of: [1, k]}",
        "!env/duration [NERO_TEST_T, !env/duration [VITE_T, 1s]]",
      ),
      fc.constantFrom(
        `!include ${PART}`,
        `!include ${VAULT}`,
        `{<<: !include ${PART}}`,
        `{<<: !include ${VAULT}, k: 1}`,
      ),
      inner.map((value) => `{<<: *map, k: ${value}}`),
      inner.map((value) => `!secret {k: ${value}, m: MARKER}`),
    ),
  };
});
export const config = fc.tuple(...KEYS.map(() => expression)).map(
  (values) => `base: ${BASE} # MARKER
${values.map((value, index) => `${KEYS[index]}: ${value}`).join("\n")}`,
);
export const environment = fc.dictionary(
  fc.constantFrom(...NAMES, "NERO_ENV_ALL_OPTIONAL"),
  fc.constantFrom("1", "2", "", "k", "base", "%s", "https://e", "[1]"),
  { minKeys: 3 },
);
export const tags = {
  pair: (args) => ({ first: args[0], size: args[1].length ?? 0 }),
  even: envTag({ coerce: (text) => (text % 2 === 0 ? Number(text) : JSON.parse(`<${text}`)) }),
};

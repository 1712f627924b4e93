import { runInNewContext } from "node:vm";
import { expect, test } from "vitest";
import { literalExport } from "../src/options/literal-export.ts";

const run = (literal) => JSON.stringify(runInNewContext(`(${literal}\n)`));

test.each([
  "{}",
  "{ strict: true, envDir: false, root: null, n: -1.5 }",
  `{\n  // a "comment", with: a key\n  public: ['A_*', "B",], /* more */ "mode": 'a"b',\n}`,
  `{ include: "config/**/*.yml", exclude: "a//b", root: "x , ] y : z", mode: "it's" }`,
])("%s is read as JavaScript would run it", (literal) => {
  for (const code of [
    `export default ${literal}`,
    `import type { NeroOptions } from "nero";\r\n\r\nexport default ${literal} satisfies NeroOptions;\r\n`,
    `\ufeffimport { defineConfig } from 'nero'\nexport default defineConfig(${literal})\n`,
  ])
    expect(JSON.stringify(literalExport(code))).toBe(run(literal));
});

test.each([
  "export default { strict: process.env.CI };",
  "export default { strict };",
  "export default { strict: !0 };",
  "export default { a: 1 }; export const b = { c: 2 };",
  "export default { a: 010 };",
  "export default { a: [,] };",
  "export default {,};",
  "export default { a: 'b\\n' };",
  "export default { a: `b` };",
  'export default { a: "b\n" };',
  'export default { a: "b\r" };',
  'export default { a: "b/*\\\\*/c" };',
  'export default { a: "b };',
  "export default { include: /a/ };",
  "export default { __proto__: { strict: true } };",
  "export default defineConfig({});",
  "export default [];",
  'import "./set-up.js"; export default {};',
  'import { defineConfig } from "other"; export default defineConfig({});',
])("%s is left to be run", (code) => expect(literalExport(code)).toBeUndefined());

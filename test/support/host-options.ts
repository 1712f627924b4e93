// A server in a package without side effects, to be built with a pattern that makes every package external.
import { expect } from "vitest";

export const EXTERNAL = /^[^./#]/;

export const HOST_OPTIONS = {
  "options/package.json": { type: "module", sideEffects: false, imports: { "#late": "./late.nero.yml" } },
  "options/checked.nero.yml": "a: !env CHECKED",
  "options/late.nero.yml": "a: !env LATE",
  "options/unused.nero.yml": "a: !env UNUSED",
  "options/barrel.js": `export { default as unused } from "./unused.nero.yml"; export { default as late } from "./late.nero.yml";
    export { used } from "./one.js"; export const own = () => 1;`,
  "options/one.js": 'export { used } from "./two.js";',
  // The bundler has met this config before it comes to the bare import.
  "options/two.js": 'import "#late"; export const used = () => process.argv.length;',
  "options/main.js": `import "./checked.nero.yml"; import { own, used } from "./barrel.js"; import { publicEnvJson } from "virtual:nero";
    console.log(JSON.stringify([own(), used(), publicEnvJson()]));`,
};

export async function expectHostOptions(project, built) {
  expect((await project.node(built, { LATE: "1" })).stderr).toMatch(/CHECKED +is not set/);
  expect((await project.node(built, { CHECKED: "1" })).stderr).toMatch(/LATE +is not set/);
  expect(await project.json(built, { CHECKED: "1", LATE: "1" })).toEqual([1, 2, "{}"]);
}

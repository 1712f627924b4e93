// One module that imports a config with a custom tag and a `.env`, and the ways to run it outside a bundler.
import { expect } from "vitest";

const PRINT = 'console.log("VALUES", JSON.stringify(values));';

export const SHARED_MODULE = {
  "package.json": { type: "module", imports: { "#config": "./config/app.nero.yml" } },
  ".env": "SECRET=MARKER-from-env\nHOURS=2\nVITE_API=/from-env",
  "nero.config.ts":
    'import { defineConfig } from "nero"; export default defineConfig({ tags: "./tags.ts" });',
  "tags.ts": `import { envTag } from "nero/tags";
    enum Seconds { Hour = 3600 }
    export default { hours: ([n]: number[]): number => n * Seconds.Hour, loud: envTag({ coerce: (text: string) => text.toUpperCase() }) };`,
  "config/app.nero.yml": `secret: !env SECRET
api: !loud VITE_API
session: !hours [!env/integer HOURS]
day: !hours [24]
port: !env/integer [PORT, 3000]
mail: !include ./mail.yml`,
  "config/mail.yml": "host: !env [SMTP_HOST, localhost]",
  "config/broken.nero.yml": "# MARKER\na: !evn A\nb: !secret MARKER\nc: MARKER",
  "config/unset.nero.yml": "# MARKER\na: !env UNSET\nb: !secret MARKER\nc: !env [SECRET, MARKER]",
  "src/shared.js": `import "nero"; import config from "../config/app.nero.yml"; import { port } from "#config";
    import mail from "../config/app.nero.yml?root=mail"; import { publicEnvJson } from "virtual:nero";
    export default { config, port, mail, json: publicEnvJson() };`,
  "src/main.js": `import values from "./shared.js"; ${PRINT}`,
  "src/main.ts": `import shared from "./shared.js"; const values: object = shared; ${PRINT}`,
  "src/worker.js":
    'import { Worker } from "node:worker_threads"; new Worker(new URL("./main.js", import.meta.url));',
  "src/main.cjs": `const { port } = require("#config"), config = require("../config/app.nero.yml").default;
    const values = { config, port, mail: require("../config/app.nero.yml?root=mail").default, json: require("virtual:nero").publicEnvJson() };
    ${PRINT}`,
  "src/main.cts": `import { port } from "#config"; import config from "../config/app.nero.yml";
    import mail from "../config/app.nero.yml?root=mail"; import { publicEnvJson } from "virtual:nero";
    const values: object = { config, port, mail, json: publicEnvJson() }; ${PRINT}`,
  "src/resolved.cjs": `const url = require("node:url").pathToFileURL(require.resolve("../config/app.nero.yml"));
    import(url).then(async ({ port }) => {
      const config = (await (require("#config") && import(url))).default;
      const values = { ...(await import("./shared.js")).default, config, port }; ${PRINT}
    });`,
  "src/node-test.js": `import { test } from "node:test"; import values from "./shared.js"; test("values", () => { ${PRINT} });`,
  "src/broken.js": 'import { a } from "../config/broken.nero.yml"; console.log(a);',
  "src/broken.cjs": 'require("../config/broken.nero.yml");',
  "src/unset.js": 'import { a } from "../config/unset.nero.yml"; console.log(a);',
  "src/unset.cjs": 'require("../config/unset.nero.yml");',
  "src/raw.cjs": 'require("../config/broken.nero.yml?raw");',
  "elsewhere/.keep": "",
};

const mail = { host: "localhost" };
export const VALUES = {
  config: { secret: "MARKER-from-env", api: "/FROM-ENV", session: 7200, day: 86_400, port: 3000, mail },
  port: 3000,
  mail,
  json: '{"VITE_API":"/from-env"}',
};

export const valuesIn = (output) => JSON.parse(/VALUES (.*)/.exec(output)[1]);

/** `command` ends with the flag that takes `nero/register`. Each file runs in the project, and in a folder of it. */
export async function expectValues(project, [command, ...flags], files, rest = []) {
  for (const cwd of [project.root, project.path("elsewhere")]) {
    for (const file of files) {
      const args = [...flags, "nero/register", ...rest, project.path(`src/${file}`)];
      expect(valuesIn(await project.must(command, args, { cwd, env: { DO_NOT_TRACK: "1" } })), file).toEqual(
        VALUES,
      );
    }
  }
}

const ERRORS = {
  broken: /config\/broken.nero.yml:2:4: Unknown tag !evn.*\n3 \| b: !secret •••/s,
  unset: /config\/unset.nero.yml: 1 variable needs attention\n {2}UNSET {2}is not set/,
  raw: /config\/broken.nero.yml: the loader gives a config's values/,
};

export async function expectMaskedErrors(project, [command, ...flags]) {
  for (const file of ["broken.js", "broken.cjs", "unset.js", "unset.cjs", "raw.cjs"]) {
    const args = [...flags, "nero/register", `src/${file}`];
    const { code, output } = await project.run(command, args, { env: { DO_NOT_TRACK: "1" } });
    expect(code).toBe(1);
    expect(output).not.toContain("MARKER");
    expect(output).toMatch(ERRORS[file.split(".")[0]]);
  }
}

export async function expectLoaderOn(project, node) {
  const tsx = [node, project.path("node_modules/tsx/dist/cli.mjs"), "--import"];
  await expectValues(project, [node, "--import"], ["main.js", "main.cjs", "resolved.cjs", "worker.js"]);
  await expectValues(project, [node, "--require"], ["main.js"]);
  await expectValues(project, [node, "--import"], ["node-test.js"], ["--test", "--test-reporter=spec"]);
  await expectValues(project, tsx, ["main.ts", "main.cts", "resolved.cjs"]);
  await expectMaskedErrors(project, [node, "--import"]);
  await expectMaskedErrors(project, tsx);
}

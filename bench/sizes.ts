import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import nero from "nero/vite";
import { build } from "vite";
import { TWENTY_INTEGERS } from "../test/support/large-configs.ts";
import { CONFIG_FILE } from "./configs.ts";
import { appAfterInit, CONFIG_APP, createFolder, type Files } from "./folders.ts";
import { milliseconds, type Table } from "./report.ts";

const INDEXES = Array.from({ length: 20 }, (_, index) => index);
const fields = (code: (index: number) => string): string => `{ ${INDEXES.map(code).join(", ")} }`;

const CONFIG_MODULE = `export { default } from "../${CONFIG_FILE}";`;
const AFTER_INIT = "Nero with the options of `init`";

const MODULES = {
  Nero: CONFIG_MODULE,
  [AFTER_INIT]: CONFIG_MODULE,
  "hand-written": `const integer = (name) => {
      const value = Number(process.env[name]);
      if (!Number.isInteger(value)) throw new Error(name + " is not an integer");
      return value;
    };
    export default ${fields((index) => `value${index}: integer("VALUE_${index}")`)};`,
  envalid: `import { cleanEnv, num } from "envalid";
    export default cleanEnv(process.env, ${fields((index) => `VALUE_${index}: num()`)});`,
  "t3-env with Zod": `import { createEnv } from "@t3-oss/env-core"; import * as z from "zod";
    const server = ${fields((index) => `VALUE_${index}: z.coerce.number().int()`)};
    export default createEnv({ server, runtimeEnv: process.env });`,
};

const START = `await import("./src/empty.js");
  const start = performance.now();
  await import("./dist/main.js");
  console.log(performance.now() - start);`;

export async function sizes(): Promise<Table> {
  const contenders = [];
  for (const [name, code] of Object.entries(MODULES)) {
    const files = {
      ...(name === AFTER_INIT && appAfterInit()),
      "src/main.js": code,
      [CONFIG_FILE]: TWENTY_INTEGERS,
      "src/empty.js": "",
      "start.js": START,
    };
    const root = createFolder(files);
    const output = { ssr: { noExternal: true as const }, build: { ssr: "src/main.js", minify: true } };
    await build({ root, logLevel: "silent", plugins: [nero()], ...output });
    contenders.push({ name, root, starts: [] as number[] });
  }

  const env = Object.fromEntries(INDEXES.map((index) => [`VALUE_${index}`, `${index}`]));
  for (let round = 0; round < 25; round++) {
    for (const { root, starts } of contenders) {
      starts.push(Number(execFileSync(process.execPath, ["start.js"], { cwd: root, env })));
    }
  }
  const rows = contenders.map(({ name, root, starts }) => [
    name,
    `${(gzippedBytes(root) / 1000).toFixed(2)} kB`,
    milliseconds(starts),
  ]);
  return {
    title: "A server module of 20 integer variables",
    columns: ["Module", "Minified and gzipped", "Import in a fresh process"],
    rows,
  };
}

export async function clientSizes(): Promise<Table> {
  const rows: string[][] = [];
  for (const yaml of ["api: /api", "api: !env [VITE_API, /api]", "retries: !env/integer [VITE_RETRIES, 3]"]) {
    const sizes = [await clientSize(CONFIG_APP, yaml), await clientSize(appAfterInit(), yaml)];
    rows.push([`\`${yaml}\``, ...sizes]);
  }
  return {
    title: "A client that logs its config",
    columns: ["Config", "Minified and gzipped", "With the options of `init`"],
    rows,
  };
}

async function clientSize(app: Files, yaml: string): Promise<string> {
  const root = createFolder({ ...app, [CONFIG_FILE]: yaml });
  const rollupOptions = { input: join(root, "src/main.js"), output: { entryFileNames: "main.js" } };
  await build({ root, logLevel: "silent", plugins: [nero()], build: { rollupOptions } });
  return `${gzippedBytes(root)} bytes`;
}

function gzippedBytes(root: string): number {
  return gzipSync(readFileSync(join(root, "dist/main.js")), { level: 9 }).length;
}

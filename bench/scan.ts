import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import nero from "nero/vite";
import { build, type Plugin } from "vite";
import { CONFIG_FILE } from "./configs.ts";
import { BENCH, CONFIG_APP, createFolder } from "./folders.ts";
import { median, milliseconds, type Table } from "./report.ts";

const OUTPUT_BYTES = 10_000_000;

/** The cost of looking through a client build's output, for secrets and for a config's own text. */
export async function scan(): Promise<Table> {
  const script = readFileSync(join(BENCH, "../node_modules/vite/dist/client/client.mjs"), "utf8");
  const source = script.repeat(Math.ceil(OUTPUT_BYTES / script.length)).slice(0, OUTPUT_BYTES);
  const output: Plugin = {
    name: "output",
    buildStart(): void {
      this.emitFile({ type: "asset", fileName: "large.js", source });
    },
  };
  const secret = (index: number): string =>
    `key${index}: !secret ${createHash("sha1").update(`${index}`).digest("base64url")}\n`;

  const rows: string[][] = [];
  for (const count of [0, 1, 10, 100]) {
    const yaml = `title: Shop\nport: 3000\n${Array.from({ length: count }, (_, index) => secret(index)).join("")}`;
    const root = createFolder({ ...CONFIG_APP, [CONFIG_FILE]: yaml, "src/plain.js": "console.log(1);" });
    async function time(input: string, plugins: Plugin[]): Promise<number> {
      const start = performance.now();
      const rollupOptions = { input: join(root, "src", input) };
      await build({
        root,
        logLevel: "silent",
        plugins: [output, plugins],
        build: { rollupOptions, reportCompressedSize: false },
      });
      return performance.now() - start;
    }
    const ours: number[] = [];
    const bare: number[] = [];
    for (let round = 0; round < 15; round++) {
      ours.push(await time("main.js", nero({ strict: true })));
      bare.push(await time("plain.js", []));
    }
    rows.push([
      `${count}`,
      milliseconds(ours),
      milliseconds(bare),
      milliseconds([median(ours) - median(bare)]),
    ]);
  }
  return {
    title: "A client build with 10 MB of scripts",
    columns: ["Sensitive texts", "With Nero", "Without", "Difference"],
    rows,
  };
}

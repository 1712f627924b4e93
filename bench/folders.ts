import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const BENCH: string = fileURLToPath(new URL(".", import.meta.url));

/** A project that can import the benchmark's dependencies. It is removed when the run ends. */
export function createFolder(files: Record<string, string>): string {
  const root = realpathSync(mkdtempSync(join(tmpdir(), "nero-bench-")));
  process.once("exit", () => rmSync(root, { recursive: true, force: true })).setMaxListeners(0);
  mkdirSync(join(root, "src"));
  symlinkSync(join(BENCH, "node_modules"), join(root, "node_modules"), "junction");
  const all = { "package.json": '{"type":"module"}', "tsconfig.json": "{}", ...files };
  for (const [name, content] of Object.entries(all)) writeFileSync(join(root, name), content);
  return root;
}

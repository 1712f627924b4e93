import { execFileSync } from "node:child_process";
import {
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { CONFIG_FILE } from "./configs.ts";

export const BENCH: string = fileURLToPath(new URL(".", import.meta.url));
export const CLI: string = join(BENCH, "../dist/cli.js");

export type Files = Record<string, string>;

/** A page that logs its config. */
export const CONFIG_APP: Files = {
  "index.html": '<script type="module" src="/src/main.js"></script>',
  "src/main.js": `import config from "../${CONFIG_FILE}"; console.log(config);`,
  [CONFIG_FILE]: "",
};

/** That page, with the config and the options that `nero init` writes. */
export function appAfterInit(): Files {
  const cwd = createFolder({});
  execFileSync(process.execPath, [CLI, "init"], { cwd });
  const written = [CONFIG_FILE, "nero.config.ts"].map((name) => [
    name,
    readFileSync(join(cwd, name), "utf8"),
  ]);
  return { ...CONFIG_APP, ...Object.fromEntries(written) };
}

/** A project that can import the benchmark's dependencies. It is removed when the run ends. */
export function createFolder(files: Files): string {
  const root = realpathSync(mkdtempSync(join(tmpdir(), "nero-bench-")));
  process.once("exit", () => rmSync(root, { recursive: true, force: true })).setMaxListeners(0);
  symlinkSync(join(BENCH, "node_modules"), join(root, "node_modules"), "junction");
  const all = { "package.json": '{"type":"module"}', "tsconfig.json": "{}", ...files };
  for (const [name, content] of Object.entries(all)) {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    writeFileSync(join(root, name), content);
  }
  return root;
}

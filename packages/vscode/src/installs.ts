import { execFile } from "node:child_process";
import { readFileSync, realpathSync } from "node:fs";
import { dirname, join } from "node:path";
import { promisify } from "node:util";

/** The editor's own Node runs the server, so none has to be on the `PATH`. */
export const NODE: { command: string; env: NodeJS.ProcessEnv } = {
  command: process.execPath,
  env: { ...process.env, ELECTRON_RUN_AS_NODE: "1" },
};

/** The `nero` command of the copy that a file would import. Packages that share a copy get the same path. */
export function commandFor(file: string): string | undefined {
  const folder = dirname(file);
  if (folder === file) return undefined;
  try {
    const home = join(folder, "node_modules", "nero");
    return realpathSync(join(home, JSON.parse(readFileSync(join(home, "package.json"), "utf8")).bin.nero));
  } catch {
    return commandFor(folder);
  }
}

/** Copies with and without a server have had the same version number, so the command itself is asked. */
export async function hasServer(command: string): Promise<boolean> {
  const { stdout } = await promisify(execFile)(NODE.command, [command, "--help"], { env: NODE.env });
  return /^ +lsp\b/m.test(stdout);
}

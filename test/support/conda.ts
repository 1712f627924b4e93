import { execFile } from "node:child_process";
import { promisify } from "node:util";

/** Installs a program of conda-forge, such as `nodejs=22`, into `folder`, and returns the folder. */
export async function installProgram(folder, program, ...flags) {
  const options = ["--yes", "--quiet", "--override-channels", "--channel", "conda-forge", ...flags];
  try {
    await promisify(execFile)("micromamba", ["create", "--prefix", folder, ...options, program]);
    return folder;
  } catch (cause) {
    if (cause.code !== "ENOENT") throw cause;
    throw new Error(`This test takes ${program} from conda-forge. Put micromamba on PATH.`, { cause });
  }
}

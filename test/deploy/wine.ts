import { spawn } from "node:child_process";
import { once } from "node:events";
import { closeSync, openSync } from "node:fs";
import { onTestFinished } from "vitest";
import { cleanEnv } from "../support/project.ts";

// Rust binaries such as Rolldown's import this function, which Wine 8 lacks.
const RANDOM_BYTES = `#include <windows.h>
BOOLEAN NTAPI SystemFunction036(PVOID, ULONG);
__declspec(dllexport) BOOL WINAPI ProcessPrng(PBYTE data, SIZE_T size) { return SystemFunction036(data, size); }`;

/** Makes a Windows of the folder `wine` beside the project, and gives a function that runs a program there. */
export async function startWine(project) {
  const prefix = project.path("../wine");
  const base = {
    WINEPREFIX: prefix,
    WINEDEBUG: "-all",
    WINEDLLOVERRIDES: "mscoree=;mshtml=;winemenubuilder.exe=",
    NO_COLOR: "1",
  };

  // Under Wine, Node cannot use a pipe for its input or output.
  async function wine(args, { cwd = project.root, env } = {}) {
    project.write("../input", "");
    const [input, output] = [openSync(project.path("../input")), openSync(project.path("../output"), "w")];
    const child = spawn("wine", args, {
      cwd,
      env: cleanEnv({ ...base, ...env }),
      stdio: [input, output, output],
    });
    const [code] = await once(child, "exit");
    for (const file of [input, output]) closeSync(file);
    return { code, output: project.read("../output") };
  }

  // This ends the programs of this prefix alone.
  onTestFinished(() => project.run("wineserver", ["--kill"], { env: base }));
  await wine(["wineboot", "--init"]);
  await wine(["winecfg", "-v", "win10"]);
  project.write("../random.c", RANDOM_BYTES);
  const library = `${prefix}/drive_c/windows/system32/bcryptprimitives.dll`;
  await project.must("x86_64-w64-mingw32-gcc", ["-shared", "-o", library, "../random.c", "-ladvapi32"]);
  return wine;
}

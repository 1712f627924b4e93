import { existsSync, readFileSync } from "node:fs";
import { type ExitCode, FINDINGS, FINE, UsageError } from "../outcome.ts";
import { replaceFiles } from "../replace-files.ts";
import { configOf, findHost, type Host } from "../setup/hosts.ts";
import { isInteractive } from "../setup/prompt.ts";
import { STARTER_FILE, writeStarter } from "../setup/starter.ts";
import { indent } from "../setup/step.ts";
import { complain, say } from "../terminal.ts";
import { currentProject } from "../workspace.ts";
import { types } from "./types.ts";

export interface InitFlags {
  write?: boolean;
  heroku?: string;
  mode?: string;
}

const SCRIPT_NAME = "check:heroku";

export async function init({ write, heroku, mode = "production" }: InitFlags): Promise<ExitCode> {
  const script = heroku === undefined ? undefined : herokuScript(heroku, mode);
  const manifest = script ? readPackage() : undefined;
  const host = findHost();

  const starts = !existsSync(STARTER_FILE);
  if (starts) await writeStarter(currentProject({}), host);
  else say(`Kept ${STARTER_FILE}, which is already there.`);
  const scriptCode = script && manifest ? addScript(manifest, script) : FINE;

  const isSetUp = (write || isInteractive()) && (await edit(host, { asks: !write }));
  const typesCode = isSetUp ? await declare([]) : FINE;
  if (!isSetUp) {
    if (starts) await declare([STARTER_FILE]);
    say(`\nRun "nero init --write" to finish the set-up, or add Nero to ${configOf(host)} by hand:\n`);
    say(indent(host.sample));
  }
  say(`\nImport the config, on the server or in the browser:\n\n  import settings from "./${STARTER_FILE}";`);
  return scriptCode || typesCode;
}

async function edit(host: Host, options: { asks: boolean }): Promise<boolean> {
  const { setUp } = await import("../setup/index.ts");
  return setUp(host, currentProject({}).tagNames, options);
}

// A build script often runs `tsc` first, before a plugin could write the declarations.
async function declare(files: string[]): Promise<ExitCode> {
  return existsSync("tsconfig.json") && currentProject({}).options.dts !== false ? types(files, {}) : FINE;
}

// These words end up in a shell command, so they must be no more than words.
function herokuScript(app: string, mode: string): string {
  if (!/^[a-z\d][a-z\d-]*$/.test(app))
    throw new UsageError("A Heroku app's name has only lower-case letters, digits and dashes.");
  if (!/^\w[\w,.-]*$/.test(mode))
    throw new UsageError("A mode for a package script has only letters, digits, commas and dashes.");
  return `heroku config --json --app ${app} | nero check --env-json - --mode ${mode}`;
}

interface PackageFile {
  text: string;
  data: { scripts?: Record<string, string> };
}

function readPackage(): PackageFile {
  try {
    const text = readFileSync("package.json", "utf8");
    return { text, data: { ...JSON.parse(text.replace(/^\uFEFF/, "")) } };
  } catch {
    throw new UsageError(
      "--heroku adds a script to package.json, but this folder has none that can be read.",
    );
  }
}

function addScript({ text, data }: PackageFile, script: string): ExitCode {
  const current = data.scripts?.[SCRIPT_NAME];
  if (current === script) return FINE;
  if (current !== undefined) {
    complain(
      `package.json already has another "${SCRIPT_NAME}" script, which is kept. The new one would be:\n  ${script}`,
    );
    return FINDINGS;
  }
  const indent = /^[ \t]+(?=")/m.exec(text)?.[0] ?? "  ";
  const json = `${JSON.stringify({ ...data, scripts: { ...data.scripts, [SCRIPT_NAME]: script } }, null, indent)}\n`;
  replaceFiles(new Map([["package.json", text.includes("\r\n") ? json.replaceAll("\n", "\r\n") : json]]));
  say(`Added the script "${SCRIPT_NAME}" to package.json`);
  return FINE;
}

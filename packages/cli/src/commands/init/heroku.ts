import { readFileSync } from "node:fs";
import { type ExitCode, FINDINGS, FINE, UsageError } from "../../outcome.ts";
import { complain, say } from "../../terminal.ts";
import { replaceFiles } from "../../workspace/replace-files.ts";

const SCRIPT_NAME = "check:heroku";

/** Refuses wrong usage at once, before anything is written. What it returns adds the script to package.json. */
export function planHerokuScript(app: string, mode: string): () => ExitCode {
  const script = herokuScript(app, mode);
  const manifest = readPackage();
  return () => addScript(manifest, script);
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

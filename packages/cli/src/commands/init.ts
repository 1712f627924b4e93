import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { type ExitCode, FINDINGS, FINE, UsageError } from "../outcome.ts";
import { replaceFiles } from "../replace-files.ts";
import { complain, say } from "../terminal.ts";
import { currentProject } from "../workspace.ts";
import { types } from "./types.ts";

export interface InitFlags {
  heroku?: string;
  mode?: string;
}

const STARTER_FILE = "config/app.nero.yml";
const STARTER = `shared:
  title: My app
  # Variables that start with VITE_ are public: the browser sees them too.
  api: !env [VITE_API_URL, /api]
  # All others stay on the server.
  port: !env/integer [PORT, 3000]

development:
  secret: !env [SECRET, dummy]

production:
  secret: !env SECRET
`;

const NEXT_STEPS = `
Add the plugin to vite.config.ts (for Rollup, import it from "nero/rollup"):

  import nero from "nero/vite";
  export default defineConfig({ plugins: [nero()] });

Then import the config, on the server or in the browser:

  import settings from "./${STARTER_FILE}";`;

const SCRIPT_NAME = "check:heroku";

export async function init({ heroku, mode = "production" }: InitFlags): Promise<ExitCode> {
  const script = heroku === undefined ? undefined : herokuScript(heroku, mode);
  const manifest = script ? readPackage() : undefined;

  if (existsSync(STARTER_FILE)) {
    say(`Kept ${STARTER_FILE}, which is already there.`);
  } else {
    mkdirSync("config", { recursive: true });
    writeFileSync(STARTER_FILE, STARTER, { flag: "wx" });
    say(`Wrote ${STARTER_FILE}`);
    // A build script often runs `tsc` first, before a plugin could write the declaration.
    if (existsSync("tsconfig.json") && currentProject({}).options.dts !== false)
      await types([STARTER_FILE], {});
  }
  const exitCode = script && manifest ? addScript(manifest, script) : FINE;
  say(NEXT_STEPS);
  return exitCode;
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

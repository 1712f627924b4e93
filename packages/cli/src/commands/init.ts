import { existsSync } from "node:fs";
import { type ExitCode, FINE } from "../outcome.ts";
import { planHerokuScript } from "../setup/heroku.ts";
import { configOf, findHost, type Host } from "../setup/hosts.ts";
import { isInteractive } from "../setup/prompt.ts";
import { STARTER_FILE, writeStarter } from "../setup/starter.ts";
import { indent } from "../setup/step.ts";
import { say } from "../terminal.ts";
import { currentProject } from "../workspace.ts";
import { types } from "./types.ts";

export interface InitFlags {
  write?: boolean;
  heroku?: string;
  mode?: string;
}

export async function init({ write, heroku, mode = "production" }: InitFlags): Promise<ExitCode> {
  const addScript = heroku === undefined ? undefined : planHerokuScript(heroku, mode);
  const host = findHost();

  const starts = !existsSync(STARTER_FILE);
  if (starts) await writeStarter(currentProject({}), host);
  else say(`Kept ${STARTER_FILE}, which is already there.`);
  const scriptCode = addScript?.() ?? FINE;

  const isSetUp = (write || isInteractive()) && (await edit(host, { asks: !write }));
  const typesCode = isSetUp ? await declare([]) : FINE;
  if (!isSetUp) {
    if (starts) await declare([STARTER_FILE]);
    say(`\nRun "nero init --write" to finish the set-up, or add Nero to ${configOf(host)} by hand:\n`);
    say(indent(host.sample));
  }
  say(
    `\nImport the config, on the server or in the browser. From src/, the path starts with "../".\n\n  import settings from "./${STARTER_FILE}";`,
  );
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

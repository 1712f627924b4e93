import { existsSync } from "node:fs";
import { type ExitCode, FINE, UsageError } from "../../outcome.ts";
import { say } from "../../terminal.ts";
import { currentProject } from "../../workspace/configs.ts";
import { types } from "../types.ts";
import { type BuildTool, configOf, findBuildTool } from "./build-tools.ts";
import { indent } from "./edits/step.ts";
import { findExampleFile } from "./from-env/index.ts";
import { planHerokuScript } from "./heroku.ts";
import { isInteractive } from "./prompt.ts";
import { STARTER_FILE, writeStarter } from "./starter.ts";

export interface InitFlags {
  write?: boolean;
  from?: string;
  heroku?: string;
  mode?: string;
}

export async function init({ write, from, heroku, mode = "production" }: InitFlags): Promise<ExitCode> {
  const addScript = heroku === undefined ? undefined : planHerokuScript(heroku, mode);
  const tool = findBuildTool();

  const starts = !existsSync(STARTER_FILE);
  if (from !== undefined && !starts)
    throw new UsageError(
      `${STARTER_FILE} is already there, and is never overwritten. Move or delete it, and run this again.`,
    );
  if (starts) await writeStarter(currentProject({}), tool, from);
  else say(`Kept ${STARTER_FILE}, which is already there.`);
  const scriptCode = addScript?.() ?? FINE;

  const isSetUp = (write || isInteractive()) && (await edit(tool, { asks: !write }));
  const typesCode = isSetUp ? await declare([]) : FINE;
  if (!isSetUp) {
    if (starts) await declare([STARTER_FILE]);
    say(`\nRun "nero init --write" to finish the set-up, or add Nero to ${configOf(tool)} by hand:\n`);
    say(indent(tool.sample));
  }
  say(
    `\nImport the config, on the server or in the browser. From src/, the path starts with "../".\n\n  import settings from "./${STARTER_FILE}";`,
  );
  const example = starts && from === undefined && findExampleFile();
  if (example)
    say(
      `\nTo start from the variables of ${example} instead, delete ${STARTER_FILE} and run "nero init --from ${example}".`,
    );
  return scriptCode || typesCode;
}

async function edit(tool: BuildTool, options: { asks: boolean }): Promise<boolean> {
  const { setUp } = await import("./edits/index.ts");
  return setUp(tool, currentProject({}).tagNames, options);
}

// A build script often runs `tsc` first, before a plugin could write the declarations.
async function declare(files: string[]): Promise<ExitCode> {
  return existsSync("tsconfig.json") && currentProject({}).options.dts !== false ? types(files, {}) : FINE;
}

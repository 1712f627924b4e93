import { mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { type Project, toLiteral } from "@nero/project";
import { say } from "../../terminal.ts";
import type { BuildTool } from "./build-tools.ts";
import { fromEnvFile } from "./from-env/index.ts";

export const STARTER_FILE = "config/app.nero.yml";
const OPTIONS_FILE = "nero.config.ts";

const starter = (prefix: string): string => `shared:
  title: My app
  # Variables that start with ${prefix} are public: the browser sees them too.
  api: !env [${prefix}API_URL, /api]
  # All others stay on the server.
  port: !env/integer [PORT, 3000]

development: &local
  secret: !env [SECRET, dummy]
test: *local

production:
  secret: !env SECRET
`;

// It imports only a type, so it also loads where Nero is installed outside the project.
const options = ({ envPrefix }: BuildTool): string => `import type { NeroOptions } from "nero";

export default {
  // Every warning about a config or a leak is an error.
  strict: true,
  // console.log(settings) shows no secret.
  maskLogs: true,
${envPrefix ? `  envPrefix: ${toLiteral(envPrefix.length > 1 ? envPrefix : envPrefix[0])},\n` : ""}} satisfies NeroOptions;
`;

/** Writes the starter config or one `from` a `.env` file, and the options of a project that is new to Nero. */
export async function writeStarter(project: Project, tool: BuildTool, from?: string): Promise<void> {
  const hasOptions =
    project.configFiles.length > 0 || readdirSync(".").some((name) => name.startsWith("nero.config."));
  // `strict` could stop a config that is already in use from loading.
  const isNew = !hasOptions && !(await project.findConfigs()).length;
  const prefixes = [project.options.envPrefix ?? tool.envPrefix ?? "VITE_"].flat();
  const moved = from === undefined ? undefined : fromEnvFile(from, prefixes);
  mkdirSync("config", { recursive: true });
  create(STARTER_FILE, moved?.text ?? starter(prefixes[0] ?? ""));
  if (moved) say(moved.summary);
  if (isNew) create(OPTIONS_FILE, options(tool));
}

function create(file: string, text: string): void {
  writeFileSync(file, text, { flag: "wx" });
  say(`Wrote ${file}`);
}

import { NeroError } from "@nero/project";
import { type Command, CommanderError, Option } from "commander";
import { version } from "../../../package.json" with { type: "json" };
import { NeroCommand } from "./command.ts";
import { check } from "./commands/check/index.ts";
import { example } from "./commands/example.ts";
import { explain } from "./commands/explain/index.ts";
import { extract } from "./commands/extract.ts";
import { init } from "./commands/init/index.ts";
import { inject } from "./commands/inject/index.ts";
import { print } from "./commands/print.ts";
import { scan } from "./commands/scan.ts";
import { types } from "./commands/types.ts";
import { type ExitCode, FINDINGS, FINE, UsageError, WRONG_USAGE } from "./outcome.ts";
import { complain, showError } from "./terminal.ts";
import type { ProjectFlags } from "./workspace/configs.ts";

export async function run(args: string[]): Promise<ExitCode> {
  let exitCode: ExitCode = FINE;
  try {
    await createProgram((code) => {
      exitCode = code;
    }).parseAsync(args, { from: "user" });
    return exitCode;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode ? WRONG_USAGE : FINE;
    if (error instanceof NeroError) showError(error);
    else complain((error as Error).message);
    return error instanceof UsageError ? WRONG_USAGE : FINDINGS;
  }
}

function createProgram(finish: (code: ExitCode) => void): Command {
  const program = new NeroCommand("nero")
    .description(
      "Checks, prints and deploys *.nero.yml configs. Exit codes: 0 fine, 1 findings, 2 wrong usage.",
    )
    .version(version)
    .option(
      "--mode <names>",
      "the section to use, or several with commas (default: NERO_MODE, NODE_ENV, development)",
    )
    .option("--root <keys>", 'the top-level key to use whatever the mode, or "false" for the whole file')
    .option("--strict", "make every warning an error, and let a blank variable count as unset")
    .configureHelp({ showGlobalOptions: true })
    .showHelpAfterError("Add --help for usage.")
    .examples("init --write", "check --mode production", "help inject")
    .exitOverride();

  type Action = (...args: never[]) => ExitCode | Promise<ExitCode>;
  const command = (name: string, description: string, action: Action): NeroCommand =>
    program
      .command(name)
      .description(description)
      .action(async function (this: Command): Promise<void> {
        finish(await action(...([...this.processedArgs, this.optsWithGlobals()] as never[])));
      });

  command("check", "report every missing or invalid variable", check)
    .takesFiles()
    .takesSources()
    .option("-q, --quiet", "print problems only")
    .option("--json", "print the result as JSON")
    .examples("check --mode production", "check --env-json - < vars.json");

  command("print", "show a resolved config, with private values masked", print)
    .argument("[file]", "the config (default: the project's only one)")
    .takesSources()
    .addOption(
      new Option("--target <side>", "whose view to show").choices(["server", "client"]).default("server"),
    )
    .option("--reveal", "show private values too")
    .option("--json", "print JSON instead of YAML")
    .examples("print config/app.nero.yml", "print --target client --json");

  command("explain", "say why a value is what it is", explain)
    .argument("[subject...]", "a key or a variable (default: every variable), and any config files")
    .takesSources()
    .option("--reveal", "show private values too")
    .option("-q, --quiet", "leave out warnings and notes")
    .option("--json", "print the answer as JSON")
    .examples("explain db.pool --mode production", "explain DB_POOL", "explain");

  command("example", "print a commented .env.example", example)
    .takesFiles()
    .option("--check <file>", "fail if this file is stale")
    .examples("example > .env.example", "example --check .env.example");

  command("extract", "list the variables that source code reads directly", extract)
    .argument("[globs...]", "source files (default: all in the project)")
    .option("--check", "fail if code reads a variable that no config declares")
    .option("--tests", "look in test files too")
    .option("--json", "print the list as JSON")
    .examples("extract", 'extract "src/**" --tests');

  command("types", "write the type declarations", types)
    .takesFiles()
    .option("--check", "write nothing, and fail if one is stale")
    .examples("types", "types --check");

  const script = new Option(
    "--script",
    "print an sh script that injects where there is no Node, and change nothing",
  );
  command("inject", "write public variables into the pages of a static build", inject)
    .argument("<dir>", "the output folder of a client build")
    .takesSources()
    .option("--print", "print the data block for a template, and change nothing")
    .addOption(script.conflicts(["print", "envFile", "envJson"]))
    .examples(
      "inject dist",
      "inject dist --env-file staging.env",
      "inject --script dist > 40-nero.sh",
      "inject --print public/build",
    );

  command("scan", "look for secrets in what browsers will get", scan)
    .argument("<dirs...>", "folders of client output or prerendered pages")
    .takesSources()
    .examples("scan dist --mode production", "scan build/client --env-file live.env");

  command("init", "create a starter config, and set up the project", init)
    .option("--from <file>", "write the config from this .env file, in place of the starter")
    .option("--write", "edit the bundler, TypeScript and editor settings without asking")
    .option("--heroku <app>", "add a package script that checks this app's variables")
    .examples("init --write", "init --from .env.example --write", "init --heroku my-app");

  const lsp = async (flags: ProjectFlags): Promise<ExitCode> =>
    (await import("./commands/lsp/index.ts")).lsp(flags);
  // Editors add flags such as `--stdio` by themselves.
  command("lsp", "serve an editor on standard input and output", lsp)
    .allowUnknownOption()
    .allowExcessArguments()
    .examples("lsp", "lsp --mode production");

  return program;
}

import { NeroError } from "@nero/project";
import { Command, CommanderError, Option } from "commander";
import { version } from "../../../package.json" with { type: "json" };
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

const FILES = "config files (default: every *.nero.yml in the project)";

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
  const program = new Command("nero")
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
    .addHelpText("after", examples("init --write", "check --mode production", "help inject"))
    .exitOverride();

  type Action = (...args: never[]) => ExitCode | Promise<ExitCode>;
  const command = (name: string, description: string, action: Action, ...uses: string[]): Command =>
    program
      .command(name)
      .description(description)
      .addHelpText("after", examples(...uses))
      .action(async function (this: Command): Promise<void> {
        finish(await action(...([...this.processedArgs, this.optsWithGlobals()] as never[])));
      });

  withSources(
    command(
      "check",
      "report every missing or invalid variable",
      check,
      "check --mode production",
      "check --env-json - < vars.json",
    ),
  )
    .argument("[files...]", FILES)
    .option("-q, --quiet", "print problems only")
    .option("--json", "print the result as JSON");
  withSources(
    command(
      "print",
      "show a resolved config, with private values masked",
      print,
      "print config/app.nero.yml",
      "print --target client --json",
    ),
  )
    .argument("[file]", "the config (default: the project's only one)")
    .addOption(
      new Option("--target <side>", "whose view to show").choices(["server", "client"]).default("server"),
    )
    .option("--reveal", "show private values too")
    .option("--json", "print JSON instead of YAML");
  withSources(
    command(
      "explain",
      "say why a value is what it is",
      explain,
      "explain db.pool --mode production",
      "explain DB_POOL",
      "explain",
    ),
  )
    .argument("[subject...]", "a key or a variable (default: every variable), and any config files")
    .option("--reveal", "show private values too")
    .option("-q, --quiet", "leave out warnings and notes")
    .option("--json", "print the answer as JSON");

  command(
    "example",
    "print a commented .env.example",
    example,
    "example > .env.example",
    "example --check .env.example",
  )
    .argument("[files...]", FILES)
    .option("--check <file>", "fail if this file is stale");
  command(
    "extract",
    "list the variables that source code reads directly",
    extract,
    "extract",
    'extract "src/**" --tests',
  )
    .argument("[globs...]", "source files (default: all in the project)")
    .option("--check", "fail if code reads a variable that no config declares")
    .option("--tests", "look in test files too")
    .option("--json", "print the list as JSON");
  command("types", "write the type declarations", types, "types", "types --check")
    .argument("[files...]", FILES)
    .option("--check", "write nothing, and fail if one is stale");
  withSources(
    command(
      "inject",
      "write public variables into the pages of a static build",
      inject,
      "inject dist",
      "inject dist --env-file staging.env",
      "inject --script dist > 40-nero.sh",
      "inject --print public/build",
    ),
  )
    .argument("<dir>", "the output folder of a client build")
    .option("--print", "print the data block for a template, and change nothing")
    .addOption(
      new Option(
        "--script",
        "print an sh script that injects where there is no Node, and change nothing",
      ).conflicts(["print", "envFile", "envJson"]),
    );
  withSources(
    command(
      "scan",
      "look for secrets in what browsers will get",
      scan,
      "scan dist --mode production",
      "scan build/client --env-file live.env",
    ),
  ).argument("<dirs...>", "folders of client output or prerendered pages");
  command(
    "init",
    "create a starter config, and set up the project",
    init,
    "init --write",
    "init --from .env.example --write",
    "init --heroku my-app",
  )
    .option("--from <file>", "write the config from this .env file, in place of the starter")
    .option("--write", "edit the bundler, TypeScript and editor settings without asking")
    .option("--heroku <app>", "add a package script that checks this app's variables");
  const lsp = async (flags: ProjectFlags): Promise<ExitCode> =>
    (await import("./commands/lsp/index.ts")).lsp(flags);
  // Editors add flags such as `--stdio` by themselves.
  command("lsp", "serve an editor on standard input and output", lsp, "lsp", "lsp --mode production")
    .allowUnknownOption()
    .allowExcessArguments();
  return program;
}

function withSources(command: Command): Command {
  return command
    .addOption(
      new Option("--env-file <file>", "take the variables from this .env file alone").conflicts("envJson"),
    )
    .option("--env-json <file>", "take the variables from this JSON object alone (- is standard input)");
}

function examples(...uses: string[]): string {
  return `\nExamples:\n${uses.map((use) => `  nero ${use}`).join("\n")}`;
}

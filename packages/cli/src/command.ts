import { Command, Option } from "commander";

/** A command, with the parts that several of ours have. */
export class NeroCommand extends Command {
  override createCommand(name?: string): NeroCommand {
    return new NeroCommand(name);
  }

  examples(...uses: string[]): this {
    return this.addHelpText("after", `\nExamples:\n${uses.map((use) => `  nero ${use}`).join("\n")}`);
  }

  takesFiles(): this {
    return this.argument("[files...]", "config files (default: every *.nero.yml in the project)");
  }

  takesSources(): this {
    return this.addOption(
      new Option("--env-file <file>", "take the variables from this .env file alone").conflicts("envJson"),
    ).option("--env-json <file>", "take the variables from this JSON object alone (- is standard input)");
  }
}

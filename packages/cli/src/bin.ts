#!/usr/bin/env node
import { run } from "./program.ts";

// A reader such as `head` may close the pipe early. That is no failure, and the exit code still counts.
for (const stream of [process.stdout, process.stderr]) {
  stream.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code !== "EPIPE") throw error;
  });
}

// Node itself acts on a `--env-file` anywhere in the arguments, unless a `--` comes first.
const args = process.argv.slice(2);
process.exitCode = await run(args[0] === "--" ? args.slice(1) : args);

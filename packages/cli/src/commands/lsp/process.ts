import { Writable } from "node:stream";

/**
 * A project's options and tags run in this process. From now on, what they print goes to standard error, and what they
 * throw in a timer or a promise ends nothing. The result is the only way left to standard output.
 */
export function claimProcess(): Writable {
  const { stdout, stderr } = process;
  const write = stdout.write.bind(stdout);
  stdout.write = stderr.write.bind(stderr);
  process.on("uncaughtException", (error) => console.error(error));
  return new Writable({ write: (chunk, _encoding, done) => void write(chunk, done) });
}

/** Runs a project's code. Options that give up with `process.exit()` throw instead. */
export function withoutExit<Result>(run: () => Result): Result {
  const { exit } = process;
  process.exit = (): never => {
    throw new Error("it calls process.exit()");
  };
  try {
    return run();
  } finally {
    process.exit = exit;
  }
}

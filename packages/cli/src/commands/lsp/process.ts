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

/** What one project's code sees of the process. */
export interface Surroundings {
  /** Tags and `NAME_FILE` paths may count from it. */
  folder: string;
  /** A copy, so that what its options set does not reach other projects or outlive an edit of `.env`. */
  env: NodeJS.ProcessEnv;
}

/** Runs a project's code as a command in its folder would, except that `process.exit()` throws. */
export function within<Result>({ folder, env }: Surroundings, run: () => Result): Result {
  const before = { folder: process.cwd(), env: process.env, exit: process.exit };
  const exit = (): never => {
    throw new Error("it calls process.exit()");
  };
  process.chdir(folder);
  Object.assign(process, { env, exit });
  try {
    return run();
  } finally {
    Object.assign(process, { env: before.env, exit: before.exit });
    process.chdir(before.folder);
  }
}

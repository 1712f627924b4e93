import { spawn } from "node:child_process";
import { once } from "node:events";
import { stripVTControlCharacters } from "node:util";

/** Starts a shell command in a process group of its own, so that `stop` also ends what it has started. */
export function startCommand(line, options) {
  const child = spawn(line, { ...options, shell: true, detached: true });
  let printed = "";
  for (const stream of [child.stdout, child.stderr]) {
    stream.on("data", (chunk) => {
      printed += chunk;
    });
  }
  const output = () => stripVTControlCharacters(printed);
  const ended = once(child, "close").then(([code]) => ({ code, output: output() }));
  return {
    output,
    ended,
    exitCode: () => child.exitCode,
    async stop() {
      try {
        process.kill(-child.pid, "SIGKILL");
      } catch (error) {
        if (error.code !== "ESRCH") throw error;
      }
      await ended;
    },
  };
}

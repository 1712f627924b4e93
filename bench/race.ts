import { type ChildProcess, execFileSync, fork } from "node:child_process";
import { join } from "node:path";
import { build } from "rolldown";
import { BENCH, createFolder } from "./folders.ts";
import type { Job, Sample } from "./worker.ts";

export interface Result {
  times: number[];
  memory: number;
  /** The peak memory above that of the idle process. */
  growth: number;
}

interface Plan {
  rounds: number;
  warmUps: number;
  heapMegabytes?: number;
}

// Compiled ahead, because a TypeScript loader in the workers would count as their memory.
const WORKER = join(BENCH, "dist/worker.js");
await build({ input: join(BENCH, "worker.ts"), external: /^(?![./]|\w:[\\/])/, output: { file: WORKER } });

function reply<Message>(worker: ChildProcess): Promise<Message> {
  return new Promise((resolve, reject) => {
    const fail = (): void => reject(new Error("A worker of the benchmark failed"));
    worker.once("exit", fail).once("message", (message: Message) => {
      worker.off("exit", fail);
      resolve(message);
    });
  });
}

/** Runs the jobs in turn, round after round, each in its own process and folder. */
export async function race<const Jobs extends Job[]>(
  jobs: Jobs,
  { rounds, warmUps, heapMegabytes }: Plan,
): Promise<{ [Index in keyof Jobs]: Result }> {
  const execArgv = heapMegabytes ? [`--max-old-space-size=${heapMegabytes}`] : [];
  const runners = jobs.map(({ files = {}, ...job }) => ({
    worker: fork(WORKER, [JSON.stringify(job)], { cwd: createFolder(files), execArgv }),
    result: { times: [], memory: 0, growth: 0 } as Result,
  }));
  try {
    await Promise.all(runners.map(({ worker }) => reply(worker)));
    for (let round = 0; round < warmUps + rounds; round++) {
      for (const { worker, result } of round % 2 ? runners.toReversed() : runners) {
        worker.send(round);
        const { time, memory, idle } = await reply<Sample>(worker);
        if (round >= warmUps) result.times.push(time);
        Object.assign(result, { memory, growth: memory - idle });
      }
    }
  } finally {
    for (const { worker } of runners) worker.kill();
  }
  return runners.map(({ result }) => result) as { [Index in keyof Jobs]: Result };
}

/** The arguments of a Node process, and its folder. */
export interface Command {
  cwd: string;
  args: string[];
}

/** Times the commands in turn, round after round. A first round, which fills caches, is not counted. */
export function raceCommands(
  commands: Command[],
  rounds: number,
  prepare?: (cwd: string, round: number) => void,
): number[][] {
  const runners = commands.map((command) => ({ ...command, times: [] as number[] }));
  for (let round = 0; round <= rounds; round++) {
    for (const { cwd, args, times } of round % 2 ? runners.toReversed() : runners) {
      prepare?.(cwd, round);
      const start = performance.now();
      execFileSync(process.execPath, args, { cwd });
      if (round) times.push(performance.now() - start);
    }
  }
  return runners.map(({ times }) => times);
}

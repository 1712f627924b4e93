import { createInterface } from "node:readline";
import { say } from "../../terminal.ts";

/** Whether somebody is there to answer. A CI job may have a terminal, and would wait for ever. */
export function isInteractive(): boolean {
  return process.stdin.isTTY && process.stdout.isTTY && /^(false|0|)$/.test(process.env.CI ?? "");
}

/** Enter means yes, and the end of the input means no. */
export async function confirm(question: string): Promise<boolean> {
  process.stdout.write(`${question} [Y/n] `);
  const answers = createInterface({ input: process.stdin });
  const { done, value } = await answers[Symbol.asyncIterator]().next();
  answers.close();
  if (done) say("");
  return !done && /^(y|yes|)$/i.test(value.trim());
}

import { type CompileError, describeIssue, type NeroIssue } from "@nero/project";

const COLOURS = { red: 31, green: 32, yellow: 33, dim: 2 };

export function paint(
  colour: keyof typeof COLOURS,
  text: string,
  stream: NodeJS.WriteStream = process.stdout,
): string {
  const isWanted = stream.isTTY && !process.env.NO_COLOR && process.env.TERM !== "dumb";
  return isWanted ? `\x1b[${COLOURS[colour]}m${text}\x1b[0m` : text;
}

/** Keys and comments come from files, and must not steer the terminal. */
export function plain(text: string): string {
  return text.replace(
    /[^\P{Cc}\n\t]/gu,
    (character) => `\\x${character.charCodeAt(0).toString(16).padStart(2, "0")}`,
  );
}

export function say(text: string): void {
  process.stdout.write(`${text}\n`);
}

export function sayJson(data: unknown): void {
  say(JSON.stringify(data, null, 2));
}

export function complain(text: string): void {
  process.stderr.write(`${paint("red", plain(text), process.stderr)}\n`);
}

export function warn(warning: string | NeroIssue): void {
  const isNote = typeof warning !== "string" && warning.isNote;
  const text = plain(typeof warning === "string" ? warning : describeIssue(warning));
  process.stderr.write(`${paint("yellow", isNote ? text : `warning: ${text}`, process.stderr)}\n`);
}

export function showError({ message, frame, issues }: CompileError): void {
  complain(message);
  if (frame) process.stderr.write(`${plain(frame)}\n`);
  if (issues.some(({ code }) => code === "unknown-tag")) {
    complain(
      "The CLI does not read vite.config or rollup.config. Options written inline there belong in nero.config.ts.",
    );
  }
}

export function count(number: number, noun: string): string {
  return `${number} ${noun}${number === 1 ? "" : "s"}`;
}

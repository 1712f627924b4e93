import { resolve } from "node:path";
import { type CompileError, NeroError, toPosix } from "@nero/project";
import type { RollupError } from "rollup";
import type { Host } from "./host.ts";

/** Shapes an error for the bundler's own reporting. */
export function toBundlerError(error: unknown, id: string, { project, isDev }: Host): RollupError {
  if (!(error instanceof NeroError)) return error as Error;
  const { message, issues, frame = " " } = error as CompileError;
  const { file: name, line = 0, column = 0 } = issues[0] ?? {};
  const file = name ? toPosix(resolve(project.directory, name)) : id;
  // Hosts draw a frame of their own from the file, with its values unmasked: Vite if there is no `frame`, Astro if
  // there is no `fullCode`, and error pages in any case. A query keeps those from opening it, and is not shown.
  // Astro takes what follows the last dot for the language, and fails on one that it does not know.
  const loc = line ? { file: isDev ? `${file}?masked.yml` : file, line, column: column - 1 } : undefined;
  // They also write into the error that they are given, so a cached one is copied.
  return Object.assign(new NeroError(message, issues), {
    id: isDev ? file : id,
    loc,
    frame,
    fullCode: fullCodeOf(frame, line),
  });
}

/** A stand-in for the file that has the first frame's lines in their places. */
function fullCodeOf(frame: string, line: number): string {
  const lines = Array.from({ length: line + 1 }, () => "");
  for (const [, number, text = ""] of frame.split("\n\n")[0]?.matchAll(/^ *(\d+) \| ?(.*)/gm) ?? [])
    lines[Number(number) - 1] = text;
  return `${lines.join("\n")}\n`;
}

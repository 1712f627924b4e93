import { type CompileError, NeroError } from "@nero/project";
import type { RollupError } from "rollup";

/** Shapes an error for the bundler's own reporting. */
export function toBundlerError(error: unknown, file: string): RollupError {
  if (!(error instanceof NeroError)) return error as Error;
  const { message, issues, frame } = error as CompileError;
  const { line = 0, column = 0 } = issues[0] ?? {};
  // Hosts write into the error that they are given, so a cached one is copied. Given a position and no
  // frame, Vite would cut one from the file itself, with its values unmasked.
  return Object.assign(new NeroError(message, issues), {
    id: file,
    loc: line ? { file, line, column: column - 1 } : undefined,
    frame: frame || " ",
  });
}

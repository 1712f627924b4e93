export const FINE = 0;
export const FINDINGS = 1;
export const WRONG_USAGE = 2;

export type ExitCode = typeof FINE | typeof FINDINGS | typeof WRONG_USAGE;

/** The command line asks for something that cannot be done. */
export class UsageError extends Error {}

/** For a file that the user has named, and that cannot be read or makes no sense. */
export function unusableInput(name: string, error: unknown): UsageError {
  const { code, message } = error as NodeJS.ErrnoException;
  return new UsageError(code ? `${name} cannot be read (${code}).` : message);
}

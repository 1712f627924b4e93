export const FINE = 0;
export const FINDINGS = 1;
export const WRONG_USAGE = 2;

export type ExitCode = typeof FINE | typeof FINDINGS | typeof WRONG_USAGE;

/** The command line asks for something that cannot be done. */
export class UsageError extends Error {}

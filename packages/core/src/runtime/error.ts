/** One thing that is wrong with a config file, or with the variables that it reads. */
export interface NeroIssue {
  /** Names the kind of problem, for example `missing-variable`. */
  code: string;
  message: string;
  file: string;
  /** Counts from 1. It is 0 when the problem has no place in a file. */
  line: number;
  /** Counts from 1. */
  column: number;
  /** The key path, such as `db.hosts[0]`. Empty for the file as a whole. */
  path: string;
  /** The variable that is missing or invalid. */
  variable?: string;
  /** Set on a doubt that fails nothing, even under `strict`. */
  isNote?: true;
  /** Set if the message suggests another spelling. */
  fix?: {
    /** The word to replace, which stands at or after the issue's place. Without it, the tag or key at that place. */
    written?: string;
    /** How often that word comes before the one that is wrong. */
    skips?: number;
    meant: string;
  };
}

/** Reports all that is wrong with one config, at build time or at run time. */
export class NeroError extends Error {
  declare readonly issues: NeroIssue[];

  constructor(message: string, issues: NeroIssue[]) {
    super(message);
    this.name = "NeroError";
    this.issues = issues;
  }

  // A built module does not ship this class. It throws an error of this name, which `instanceof` should know.
  static override [Symbol.hasInstance](error: unknown): boolean {
    return (error as Error | undefined)?.name === "NeroError";
  }
}

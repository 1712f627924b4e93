// Why a value is what it is. `nero explain --json` prints these as they are, so fields may only be added.

export interface KeyExplanation {
  key: string;
  /** A mask, if it may not be shown. It is absent if a problem leaves no value. */
  value?: unknown;
  isMasked: boolean;
  type: string;
  /** Why browsers do not get it, as it completes "server-only because …". */
  serverOnly: string | null;
  /** Where the key is written, and then each place that this overrides. */
  written: Origin[];
  /** What the value has come through, in the order in which it is met. */
  steps: Step[];
  problems: string[];
}

export interface Origin {
  file: string;
  line: number;
  /** The top-level block that it stands in, if the file has sections. */
  section?: string;
}

export type Step =
  | { kind: "include"; file: string; at: Origin }
  /** `key` is left out if it comes from a value that may not be shown. */
  | { kind: "ref"; key?: string; at: Origin; written: Origin[] }
  | { kind: "branch"; tag: string; taken: string; at: Origin }
  | ({ kind: "variable" } & VariableExplanation);

export interface VariableExplanation {
  /** The name that the config gives it. */
  name: string;
  /** As for a key. */
  value?: unknown;
  isMasked: boolean;
  /** The one that counts. It is `null` if the variable is unset. */
  source: Setting | null;
  /** Those that it wins over, the next first. */
  overrides: Setting[];
  /** Those that would have won, but are blank. */
  blanks: Setting[];
  /** `value` is there if the fallback is a constant that may be shown. A `?` form has none. */
  fallback: { value?: unknown } | null;
  problem?: string;
  /** What an invalid variable is set to, if values are revealed. */
  text?: string;
}

/** One place where a variable is set. */
export interface Setting {
  /** `.env:3`, "the process", or the like. */
  from: string;
  /** Its key alias or a former name, if it is set under one of those. */
  as?: string;
  /** The variables that its `.env` line expands. */
  expands?: string[];
}

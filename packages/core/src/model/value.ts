import type * as checks from "../runtime/checks.ts";
import type * as runtime from "../runtime/index.ts";
import type { Site } from "../runtime/reader.ts";
import type { Extent } from "../source/limits.ts";
import type { Cause } from "./cause.ts";
import type { Key } from "./nodes.ts";

/** The resolved config: constants, and descriptions of what can only be computed at run time. */
export type Value = Literal | List | Mapping | Variable | Call | Choice | Late | Unknown;

/** What is worked out when the module loads. */
export type Computed = Variable | Call | Choice;

/** Only the rules in `secrecy.ts` set these. */
export interface Secrecy {
  /** The value itself is kept from browsers. */
  serverOnly?: Cause;
  /** It is server-only or has a member that is, so whatever is computed from it is too. */
  holdsServerOnly?: Cause;
  /** A `!secret` is among what it is, holds or is computed from, whatever the first cause. */
  dependsOnSecret?: boolean;
  /** It is written inside a `!secret`, as opposed to being computed from one. */
  inSecret?: boolean;
}

interface Traits extends Extent, Secrecy {
  /** Nothing in it depends on run time. */
  isConstant: boolean;
  /** When absent, the type follows from the value. */
  type?: Type;
  /** In an outline: the branch that a constant condition takes here. Another section may take the other. */
  isSample?: boolean;
  /** What other tags see in its place: a URL counts as its text. */
  asArgument?: Value;
  /** The first few variables that it is computed from, for messages and docs. */
  variables?: string[];
}

export interface Literal extends Traits {
  kind: "literal";
  value: unknown;
  /** The scalar as written in the file. */
  text?: string;
  /** It is a whole list or mapping, which JSON gives back exactly. */
  isJson?: boolean;
  /** The server-only values that it was folded from. */
  inputs?: Value[];
}

export interface List extends Traits {
  kind: "list";
  items: Value[];
  /** It is only a type: any number of items like its one. */
  isOpen?: boolean;
}

export interface Mapping extends Traits {
  kind: "mapping";
  entries: Map<string, Value>;
  /** Its keys as the file has them. One that a tag made has none. */
  keys?: ReadonlyMap<string, Key>;
  /** In an outline: more keys that it has, whose values an earlier section has already shown. */
  beneath?: ReadonlyMap<string, Key>;
  /** The key path where it was first met. Only one that holds a tag knows it. */
  path: string;
  /** It is only a type: one branch of a `!case`, which is not united with the others. */
  isVariant?: boolean;
}

/** What the rules in the map form of an env tag add to a variable. */
export interface Rules {
  checks?: Check[];
  /** Older names, which are read in order if the variable is unset. */
  formerly?: string[];
  hint?: string;
  /** Overrules what the name suggests. */
  sensitive?: boolean;
}

export interface Check {
  /** Completes "NAME must …". */
  demand: string;
  test: Exclude<keyof typeof checks, "must">;
  args: unknown[];
}

export interface Variable extends Traits, Rules {
  kind: "variable";
  site: Site;
  name: Value;
  /** The tag's own word for the type: `string`, `integer`, or a custom tag's name. */
  format: string;
  coercer?: Helper;
  fallback?: Value;
  /** A server stores the value in `process.env`, unless `barred` matches the name. */
  export?: { barred?: RegExp };
}

export interface Call extends Traits {
  kind: "call";
  site: Site;
  helper: Helper;
  args: Value[];
}

/** An `!if` or a `!case` that is decided at run time. */
export interface Choice extends Traits {
  kind: "choice";
  site: Site;
  condition: Value;
  /** Of an `!if`, the one for on and the one for off. Of a `!case`, one for each key, and then the else if it has one. */
  branches: Value[];
  cases?: {
    keys: string[];
    /** A key is a value that the subject may have, so it is as sensitive as the subject. */
    areKeysShown: boolean;
    /** What the error says if no key fits. */
    problem: string;
  };
}

/** The members of a mapping that a ref may choose, although they are themselves built from such a ref. */
export interface Late extends Traits {
  kind: "late";
  entries: Map<string, Value>;
}

/** A value that is not worked out: it has an error, or this target has no need of it. */
export interface Unknown extends Traits {
  kind: "unknown";
}

/** An export of the runtime. With `args` it is a factory; `custom`, a user's tag, or `inner` is passed before them. */
export interface Helper {
  name: keyof typeof runtime;
  args?: unknown[];
  custom?: { key: string; entry: unknown };
  inner?: Helper;
}

/** A union. The type of a list or mapping follows from its members. */
export type Type = TypePart[];
export type TypePart = SimpleType | ExactType | ResultType | List | Mapping;

/** `strings` is what `!env/array` gives, and `query` what `!env/hash` gives. */
export type SimpleType =
  | "string"
  | "number"
  | "boolean"
  | "bigint"
  | "symbol"
  | "null"
  | "Date"
  | "URL"
  | "strings"
  | "query"
  | "unknown";

/** One value of an enum. */
export interface ExactType {
  kind: "exact";
  value: unknown;
}

/** What a function of the tags module returns, or a member of that. */
export interface ResultType {
  kind: "result";
  /** The keys from the module's default export to the function. */
  of: string[];
  members: string[];
  /** The type of a fallback that the function never sees, and that need not fit what it returns. */
  or?: Type;
}

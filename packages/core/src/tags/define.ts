// The `nero/tags` entry. A tags module may run in a browser, so this imports nothing but types.
import type { TagContext } from "../runtime/custom.ts";

export type { TagContext };

/** `args` is a list (a scalar arrives as a list of one string) or a map, with nested tags resolved. */
// biome-ignore lint/suspicious/noExplicitAny: each tag declares its own arguments
type TagFunction = (args: any, context: TagContext) => unknown;

/** What `envTag` returns. */
export interface EnvTag<Value> {
  readonly neroTag: "env";
  readonly expects?: string;
  coerce(text: string): Value;
}

/** What `rootPathTag` returns. */
export interface RootPathTag {
  readonly neroTag: "root-path";
  readonly marker: string;
}

type TagEntry = TagFunction | { resolve: TagFunction } | EnvTag<unknown> | RootPathTag;

/** Custom tags by name, without the `!`. */
export type Tags = Record<string, TagEntry>;

type SchemaResult<Output> =
  | { readonly value: Output; readonly issues?: undefined }
  | { readonly issues: readonly { readonly message: string }[] };

/** The part of Standard Schema that `envTag` uses. Zod and Valibot implement it. */
interface StandardSchema<Output> {
  readonly "~standard": {
    readonly types?: { readonly output: Output } | undefined;
    readonly validate: (value: unknown) => SchemaResult<NoInfer<Output>> | Promise<unknown>;
  };
}

/**
 * A tag that reads a variable as `!env/integer` does, with a fallback and a `?` form, and converts its
 * trimmed text with a function that throws on bad input, or with a Standard Schema.
 */
export function envTag<Value>(
  options: ({ coerce(text: string): Value } | { schema: StandardSchema<Value> }) & {
    /** Completes "NAME must be …" in the error and in `nero example`, as in "a cron line". */
    expects?: string;
  },
): EnvTag<Value> {
  if ("coerce" in options && typeof options.coerce === "function") {
    return { ...options, neroTag: "env", coerce: (text: string): Value => options.coerce(text) };
  }
  const schema = "schema" in options ? options.schema?.["~standard"] : undefined;
  if (!schema) throw new TypeError("Nero: envTag needs { coerce: (text) => value } or { schema }.");
  return {
    ...options,
    neroTag: "env",
    coerce(text: string): Value {
      const result = schema.validate(text);
      // A promise is passed on, and refused in the same words as one from `coerce`.
      if (result instanceof Promise) return result as Value;
      if (result.issues) throw new Error(result.issues.map(({ message }) => message).join("; "));
      return result.value;
    },
  };
}

/** A tag like `!path/git_root`, for the nearest folder above the config that holds `marker`. */
export function rootPathTag(marker: string): RootPathTag {
  return { neroTag: "root-path", marker };
}

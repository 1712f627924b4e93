import { type Coercer, refuse } from "./coercers.ts";

/** Where a custom tag is used. */
export interface TagContext {
  /** The tag's name, without the `!`. */
  tag: string;
  /** The config file, relative to the project. */
  file: string;
  /** The key path, such as `db.timeout`. */
  path: string;
}

type Resolve = (args: unknown, context: TagContext) => unknown;

/** Runs a user's code. Its own message may quote its input, so it is passed on only for public input. */
function guard(run: () => unknown, problem: string, isPublic: boolean): unknown {
  let value: unknown;
  try {
    value = run();
  } catch (error) {
    const message = error instanceof Error ? error.message : String(error);
    refuse(isPublic ? `${problem}: ${message}` : `${problem} (the reason is hidden: its input is private)`);
  }
  if (typeof (value as Promise<unknown> | undefined)?.then === "function") {
    (value as Promise<unknown>).then(undefined, () => {});
    refuse("got a promise, but tags must be synchronous");
  }
  return value === undefined ? refuse("got undefined: return null for no value") : value;
}

/** Adapts a custom tag to positional arguments. With `keys`, the tag gets them as a map. */
export function customTag(
  tag: Resolve | { resolve: Resolve },
  context: TagContext,
  isPublic: boolean,
  keys?: string[],
): (...values: unknown[]) => unknown {
  return (...values: unknown[]): unknown => {
    const args = keys ? Object.fromEntries(keys.map((key, index) => [key, values[index]])) : values;
    const run = (): unknown => (typeof tag === "function" ? tag(args, context) : tag.resolve(args, context));
    return guard(run, "failed", isPublic);
  };
}

export function customCoercer(
  tag: { coerce(text: string): unknown },
  name: string,
  isPublic: boolean,
): Coercer {
  return {
    parse: (text: string): unknown => guard(() => tag.coerce(text), `is refused by ${name}`, isPublic),
    adopt: (fallback: object): object => fallback,
  };
}

/** Says what an `envTag` expects, in place of its own message, which may quote a private value. */
export function expecting(coercer: Coercer, sentence: string): Coercer {
  return {
    ...coercer,
    parse(text: string): unknown {
      try {
        return coercer.parse(text);
      } catch {
        return refuse(`must be ${sentence}`);
      }
    },
  };
}

// The `nero/env` entry: variables without a file. Like the runtime, it imports nothing from Node.
import {
  type Coercer,
  createReader,
  customCoercer,
  hostEnv,
  isOn,
  lookUp,
  type NamedType,
  type NamedTypes,
  NeroError,
  namedCoercers,
  processEnv,
  type Source,
  store,
} from "@nero/project";

/** Converts a variable in your own way. Without `dump` it cannot be assigned. */
interface Converter {
  load?(text: string): unknown;
  dump?(value: never): string | null;
}

/** A type as the env tags name it, with `?` if the variable may be unset. */
type Declaration = NamedType | `${NamedType}?` | Converter;

type Loaded<Declared> = Declared extends NamedType
  ? NamedTypes[Declared]
  : Declared extends "bool?"
    ? boolean
    : Declared extends `${infer Type extends NamedType}?`
      ? NamedTypes[Type] | null
      : (Declared extends { load(text: string): infer Value } ? Value : string) | null;

type Writable<Schema> = {
  [Key in keyof Schema]: Schema[Key] extends { dump: unknown } ? Key : never;
}[keyof Schema];

type DeclaredEnv<Schema> = {
  readonly [Key in Exclude<keyof Schema, Writable<Schema>>]: Loaded<Schema[Key]>;
} & {
  -readonly [Key in Writable<Schema>]: Loaded<Schema[Key]>;
};

// An index signature cannot be read as one type and written as another.
// biome-ignore lint/suspicious/noExplicitAny: reads give `string | null`, and assignment takes more
type OpenEnv = { readonly [predicate: `${string}?`]: boolean } & { [name: string]: any };

interface EnvOptions {
  /**
   * The variables to read and write.
   * @default process.env
   */
  source?: Record<string, string | undefined>;
}

/**
 * An accessor for the variables under a namespace: `createEnv("git").dataDir` is `GIT_DATA_DIR`, or `null`.
 * A name that ends in `?` is a switch. Assignment stores text, and `null` unsets.
 */
export function createEnv(namespace?: string, schema?: undefined, options?: EnvOptions): OpenEnv;
/** An accessor for the declared variables alone, each converted to its type. */
export function createEnv<const Schema extends Record<string, Declaration>>(
  namespace: string | undefined,
  schema: Schema,
  options?: EnvOptions,
): DeclaredEnv<Schema>;
export function createEnv(
  namespace = "",
  schema?: Record<string, Declaration>,
  options: EnvOptions = {},
): object {
  const source = (): Source | undefined => options.source ?? processEnv();
  const variables: Store = {
    source,
    nameOf: (key: string): string =>
      [namespace, key.replace(/\?$/, "")].filter(Boolean).map(upperSnake).join("_"),
    write(name: string, value: unknown): void {
      const target = source();
      if (!target) throw new TypeError(`Nero: there is no process.env to store ${name} in. Pass { source }.`);
      if (value === null || value === undefined) delete target[name];
      else
        store(
          target,
          name,
          value instanceof URL ? value.href : value instanceof Date ? value.toISOString() : value,
        );
    },
  };
  return schema ? declaredEnv(schema, variables) : openEnv(variables);
}

interface Store {
  source(): Source | undefined;
  nameOf(key: string): string;
  write(name: string, value: unknown): void;
}

function upperSnake(name: string): string {
  return name
    .replace(/([a-z\d])(?=[A-Z])/g, "$1_")
    .replace(/\W/g, "_")
    .toUpperCase();
}

function openEnv({ source, nameOf, write }: Store): object {
  const read = (key: string): string | undefined =>
    lookUp(hostEnv(), nameOf(key)) ?? lookUp(source(), nameOf(key));
  const assign = (key: string | symbol, value: unknown): boolean => {
    if (typeof key === "symbol") return false;
    write(nameOf(key), value);
    return true;
  };
  return new Proxy(
    {},
    {
      get(_, key): unknown {
        if (typeof key === "symbol") return undefined;
        return key.endsWith("?") ? isOn(read(key)) : (read(key) ?? null);
      },
      has: (_, key): boolean => typeof key === "string" && read(key) !== undefined,
      set: (_, key, value): boolean => assign(key, value),
      deleteProperty: (_, key): boolean => assign(key, null),
    },
  );
}

function declaredEnv(schema: Record<string, Declaration>, { source, nameOf, write }: Store): object {
  const env = {};
  for (const [key, declared] of Object.entries(schema)) {
    const name = nameOf(key);
    const coercer = coercerOf(key, declared);
    const isRequired = typeof declared === "string" && !declared.endsWith("?");
    Object.defineProperty(env, key, {
      enumerable: true,
      get(): unknown {
        const reader = createReader(source(), { file: "" });
        const value = reader.read(
          name,
          [key, 0, 0],
          coercer,
          isRequired ? undefined : (coercer?.absent ?? null),
        );
        const [issue] = reader.issues;
        if (issue) throw new NeroError(issue.message, [issue]);
        return value;
      },
      set(value: unknown): void {
        if (typeof declared === "string" || !declared.dump) {
          throw new TypeError(
            `Nero: "${key}" is read-only. Declare it with a dump function to assign ${name}.`,
          );
        }
        write(name, value === null || value === undefined ? null : declared.dump(value as never));
      },
    });
  }
  return Object.preventExtensions(env);
}

function coercerOf(key: string, declared: Declaration): Coercer | undefined {
  if (typeof declared !== "string") {
    const { load } = declared;
    return (
      load && {
        ...customCoercer({ coerce: load.bind(declared) }, "its load function", false),
        keepsSpaces: true,
      }
    );
  }
  const type = declared.replace(/\?$/, "");
  if (Object.hasOwn(namedCoercers, type)) return namedCoercers[type as NamedType];
  throw new TypeError(
    `Nero: "${key}" has the unknown type "${type}". Use one of ${Object.keys(namedCoercers).join(", ")}.`,
  );
}

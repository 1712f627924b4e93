import { nearest, type Tags } from "@nero/core";

/** A top-level key, several to merge in order (a list, or a string with commas), or `false` for the whole file. */
export type Root = string | readonly string[] | false;

/** How a file is read. The plugins, the CLI and the Node API share these options. */
export interface ReadOptions {
  /**
   * The section to use, or several to merge in order.
   * @default `NERO_MODE`, else Vite's mode, else `NODE_ENV`, else "production" in Rollup and "development" elsewhere
   */
  mode?: string | readonly string[];
  /** Picks a part of the file whatever the mode is. A function gets the file's absolute path. */
  root?: Root | ((file: string) => Root | undefined);
  /** Custom tags, or the path of a module whose default export holds them. */
  tags?: Tags | string;
  /**
   * Lets `REDIS_URL_TEST` win over `REDIS_URL`. `true` takes the mode as the suffix.
   * @default false
   */
  keyAlias?: boolean | string;
  /**
   * "1.1" reads `yes`, `no`, `on` and `off` as booleans, as Ruby does.
   * @default "1.2"
   */
  yamlVersion?: "1.1" | "1.2";
  /** Variables that a browser may see, besides those with Vite's `envPrefix`: names, or patterns such as `APP_*`. */
  public?: string | readonly string[];
  /**
   * What the names of public variables start with.
   * @default Vite's `envPrefix`, else "VITE_"
   */
  envPrefix?: string | readonly string[];
  /**
   * Makes every warning about a config or a leak an error, and lets a blank variable count as unset.
   * @default false
   */
  strict?: boolean;
  /**
   * Reads a private variable `NAME` that is unset from the file that `NAME_FILE` names.
   * @default false
   */
  secretFiles?: boolean;
  /**
   * Has `console.log` of a config, or of an object in it, show `$masked` on the server.
   * @default false
   */
  maskLogs?: boolean;
}

type Patterns = string | RegExp | readonly (string | RegExp)[];

/** The options of the Vite and Rollup plugins, and of `nero.config.ts`. */
export interface NeroOptions extends ReadOptions {
  /**
   * The YAML files to handle.
   * @default every `*.nero.yml` and `*.nero.yaml`
   */
  include?: Patterns;
  /** Files to leave to other plugins. */
  exclude?: Patterns;
  /**
   * The folder of the `.env` files, or `false` to read none.
   * @default Vite's `envDir`, none in Rollup, and elsewhere the project's folder
   */
  envDir?: string | false;
  /**
   * In the `nero.config.*` of a workspace's root: that file and the `.env` files beside it serve every package that
   * has no `nero.config.*` of its own.
   * @default false
   */
  workspace?: boolean;
  /**
   * Which side the output is for.
   * @default what Vite's environment says, and "server" in Rollup
   */
  target?: "client" | "server";
  /**
   * Whether modules carry the values that public variables have at build time.
   * @default true
   */
  inlineEnv?: boolean;
  /**
   * Lets client code import a config with `?raw` or `?url`, comments and secrets included.
   * @default false
   */
  exposeSource?: boolean;
  /** Variables and key paths whose values are meant to be shown, so that the leak scan passes over them. */
  scanIgnore?: string | readonly string[];
  /**
   * Whether a type declaration is written beside each file.
   * @default true
   */
  dts?: boolean;
}

/** Types the default export of `nero.config.ts`. */
export function defineConfig(options: NeroOptions): NeroOptions {
  return options;
}

type Rule = [expected: string, accepts: (value: unknown) => boolean];

const isText = (value: unknown): value is string => typeof value === "string" && value !== "";
const isTexts = (value: unknown): boolean => [value].flat().every(isText);
const BOOLEAN: Rule = ["true or false", (value) => typeof value === "boolean"];
const PATTERNS: Rule = [
  "a glob, a RegExp or a list of them",
  (value) => [value].flat().every((pattern) => isText(pattern) || pattern instanceof RegExp),
];

const RULES: Record<keyof NeroOptions, Rule> = {
  mode: ["a name or a list of names", isTexts],
  root: [
    "a key, a list of keys, false or a function",
    (value) => value === false || typeof value === "function" || isTexts(value),
  ],
  tags: [
    "an object or the path of a module",
    (value) => isText(value) || (typeof value === "object" && !Array.isArray(value)),
  ],
  keyAlias: ["true, false or a suffix", (value) => typeof value === "boolean" || isText(value)],
  yamlVersion: ['"1.1" or "1.2"', (value) => value === "1.1" || value === "1.2"],
  public: [
    'names or patterns such as "APP_*", none of which matches every variable',
    (value) => [value].flat().every((pattern) => isText(pattern) && /[^*]/.test(pattern)),
  ],
  envPrefix: ["a prefix or a list of them, none of which is empty", isTexts],
  strict: BOOLEAN,
  secretFiles: BOOLEAN,
  maskLogs: BOOLEAN,
  include: PATTERNS,
  exclude: PATTERNS,
  envDir: ["the path of a folder, or false", (value) => value === false || isText(value)],
  target: ['"client" or "server"', (value) => value === "client" || value === "server"],
  workspace: BOOLEAN,
  inlineEnv: BOOLEAN,
  exposeSource: BOOLEAN,
  scanIgnore: ["names of variables, or key paths", isTexts],
  dts: BOOLEAN,
};

/** Refuses misspelt options and wrong values: an ignored `target: "browser"` would ship secrets. */
export function checkOptions(options: object, extraNames: string[] = []): void {
  for (const [name, value] of Object.entries(options)) {
    if (value === undefined || extraNames.includes(name)) continue;
    if (!Object.hasOwn(RULES, name)) {
      const names = [...Object.keys(RULES), ...extraNames];
      const meant = nearest(name, names);
      throw new TypeError(
        `Nero: unknown option "${name}". ${meant ? `Did you mean "${meant}"?` : `The options are ${names.join(", ")}.`}`,
      );
    }
    const [expected, accepts] = RULES[name as keyof NeroOptions];
    if (!accepts(value)) throw new TypeError(`Nero: the option "${name}" must be ${expected}.`);
  }
}

/** Lays `above` over `below`. An option that is `undefined` counts as not given. */
export function mergeOptions<Options extends object>(below: Options, above: Options): Options {
  return {
    ...below,
    ...Object.fromEntries(Object.entries(above).filter(([, value]) => value !== undefined)),
  };
}

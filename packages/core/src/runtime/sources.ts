/** Variables by name. Hosts such as edge platforms may hold values that are not strings. */
export type Source = Record<string, unknown>;

export interface Globals {
  __NERO_ENV__?: Source;
  process?: { env?: Source };
  document?: Document;
}

export const ENV_SCRIPT_ID = "nero-env";
const BLOCK = `script#${ENV_SCRIPT_ID}`;

// Bundlers replace `process.env` with `{}` for some targets, but not when it is read through a parameter.
export function processEnv(globals: Globals = globalThis): Source | undefined {
  return globals.process?.env;
}

export function blockText(): string | undefined {
  return (globalThis as Globals).document?.querySelector?.(BLOCK)?.textContent;
}

export function browserEnv(): Source | undefined {
  try {
    return JSON.parse(blockText() || "{}");
  } catch {
    throw new Error(`Nero: ${BLOCK} is not JSON. Was it escaped or cut?`);
  }
}

/** What the host set in `__NERO_ENV__`, which wins over every other source. */
export function hostEnv(): Source | undefined {
  return (globalThis as Globals).__NERO_ENV__;
}

function textOf(value: unknown): string | undefined {
  return value == null ? undefined : typeof value === "object" ? JSON.stringify(value) : String(value);
}

export function lookUp(source: Source | undefined, name: string): string | undefined {
  return name in {} && !Object.hasOwn(source ?? {}, name) ? undefined : textOf(source?.[name]);
}

/** A public variable's text, for a browser module that has no reader. `name` is none that objects inherit. */
export function browserText(name: string, built?: string, skipsBlank?: boolean): string | undefined {
  return skipsBlank
    ? [hostEnv()?.[name], browserEnv()?.[name], built].map(textOf).find((text) => text?.trim())
    : textOf(hostEnv()?.[name] ?? browserEnv()?.[name] ?? built);
}

/** Says whether it worked: `null` has no text, and the target may be frozen. */
export function store(target: Source, name: string, value: unknown): boolean {
  const text = textOf(value);
  return text !== undefined && Reflect.set(target, name, text);
}

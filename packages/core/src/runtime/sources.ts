/** Variables by name. Hosts such as edge platforms may hold values that are not strings. */
export type Source = Record<string, unknown>;

export interface Globals {
  __NERO_ENV__?: Source;
  process?: { env?: Source };
  document?: Document;
}

export const ENV_SCRIPT_ID = "nero-env";

// Bundlers replace `process.env` with `{}` for some targets, but not when it is read through a parameter.
export function processEnv(globals: Globals = globalThis): Source | undefined {
  return globals.process?.env;
}

export function blockText(globals: Globals = globalThis): string | undefined {
  return globals.document?.querySelector?.(`script#${ENV_SCRIPT_ID}`)?.textContent;
}

export function browserEnv(): Source | undefined {
  const block = blockText();
  try {
    return block ? JSON.parse(block) : undefined;
  } catch {
    throw new Error(`Nero: the data block #${ENV_SCRIPT_ID} is not JSON. Was it escaped or cut?`);
  }
}

/** What the host set in `__NERO_ENV__`, which wins over every other source. */
export function hostEnv(): Source | undefined {
  return (globalThis as Globals).__NERO_ENV__;
}

export function lookUp(source: Source | undefined, name: string): string | undefined {
  const value = source?.[name];
  if (value == null || (name in {} && !Object.hasOwn(source as Source, name))) return undefined;
  return typeof value === "object" ? JSON.stringify(value) : String(value);
}

/** A public variable's text, for a browser module in which nothing can fail and so needs no reader. */
export function browserText(name: string, built?: string, strict?: boolean): string | undefined {
  return [lookUp(hostEnv(), name), lookUp(browserEnv(), name), built].find((text) =>
    strict ? text?.trim() : text !== undefined,
  );
}

/** Says whether it worked: `null` has no text, and the target may be frozen. */
export function store(target: Source, name: string, value: unknown): boolean {
  const text = lookUp({ value }, "value");
  return text !== undefined && Reflect.set(target, name, text);
}

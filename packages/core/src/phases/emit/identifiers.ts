import { isIdentifierName } from "./literal.ts";

const RESERVED =
  `arguments await break case catch class const continue debugger default delete do else enum eval
  export extends false finally for function if implements import in instanceof interface let new null package
  private protected public return static super switch this throw true try typeof var void while with yield
  undefined NaN Infinity globalThis JSON Date URL RegExp Map Set Object Symbol Promise
  process global require module exports`.split(/\s+/);

export const PUBLIC_EXPORT = "$public";
export const MASKED_EXPORT = "$masked";

/** Whether a top-level key is also a named export. */
export function isExportName(key: string): boolean {
  return key !== "default" && isIdentifierName(key);
}

/** Hands out the identifiers of one module, so that no key can shadow a global or another binding. */
export class Identifiers {
  readonly #taken = new Set(RESERVED);
  readonly #counts = new Map<string, number>();

  claim(wish: string): string {
    // Hosts keep names with two leading underscores for themselves.
    const base = isIdentifierName(wish) ? wish.replace(/^__/, "$$__") : "value";
    let name = base;
    let count = this.#counts.get(base) ?? 0;
    while (this.#taken.has(name)) name = `${base}$${++count}`;
    this.#counts.set(base, count);
    this.#taken.add(name);
    return name;
  }
}

import { lookUp, type Names, type Source, splitNames } from "@nero/core";
import type { ReadOptions } from "./options.ts";

/** The options that were left open, as the host decides them. */
export interface HostDefaults {
  mode: string;
  /** @default "VITE_" */
  envPrefix?: string | readonly string[];
}

/** What follows from the options and the host together. */
export interface Settings {
  mode: Names;
  /** What the key alias adds to a variable's name. */
  suffix: string | undefined;
  /** What the names of public variables start with. */
  prefixes: string[];
  /** Matches the names of public variables. */
  publicNames: RegExp;
}

/** The mode of a host that has none of its own. */
export function nodeMode(env: Source | undefined, otherwise: string): string {
  return lookUp(env, "NODE_ENV") || otherwise;
}

export function resolveSettings(options: ReadOptions, env: Source, host: HostDefaults): Settings {
  const mode = options.mode ?? (lookUp(env, "NERO_MODE") || host.mode);
  const alias = options.keyAlias === true ? splitNames(mode).at(-1) : options.keyAlias;
  const suffix = alias ? `_${alias.toUpperCase().replace(/\W/g, "_")}` : undefined;

  const quote = (text: string): string => text.replace(/[^\w]/g, (character) => `\\${character}`);
  const prefixes = [options.envPrefix ?? host.envPrefix ?? "VITE_"].flat();
  const patterns = [options.public ?? []].flat().map((pattern) => pattern.split("*").map(quote).join(".*"));
  const names = [...prefixes.map((prefix) => `${quote(prefix)}.*`), ...patterns].join("|") || "(?!)";
  // A variable's key alias is as public as the variable.
  return {
    mode,
    suffix,
    prefixes,
    publicNames: new RegExp(`^(?:${names})${suffix ? `(?:${suffix})?` : ""}$`),
  };
}

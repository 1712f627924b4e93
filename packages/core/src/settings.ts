import { dirname } from "node:path";
import { aliasSuffix, type CompileOptions } from "./compile.ts";
import type { ReadOptions } from "./options.ts";
import type { Names } from "./phases/select.ts";
import { lookUp, type Source } from "./runtime/sources.ts";

/** The options that were left open, as the host decides them. */
export interface HostDefaults {
  mode: string;
  /** @default "VITE_" */
  envPrefix?: string | readonly string[];
}

/** Options with the mode and the public variables worked out. */
export interface Settings extends Pick<ReadOptions, "root" | "keyAlias"> {
  mode: Names;
  /** Matches the names of public variables. */
  publicNames: RegExp;
}

/** The mode of a host that has none of its own. */
export function nodeMode(env: Source | undefined, otherwise: string): string {
  return lookUp(env, "NODE_ENV") || otherwise;
}

export function resolveSettings(options: ReadOptions, env: Source | undefined, host: HostDefaults): Settings {
  const { root, keyAlias } = options;
  const mode = options.mode ?? (lookUp(env, "NERO_MODE") || host.mode);
  const quote = (text: string): string => text.replace(/[^\w]/g, (character) => `\\${character}`);
  const prefixes = [host.envPrefix ?? "VITE_"].flat().map((prefix) => `${quote(prefix)}.*`);
  const patterns = [options.public ?? []].flat().map((pattern) => pattern.split("*").map(quote).join(".*"));
  // A variable's key alias is as public as the variable.
  const suffix = aliasSuffix({ keyAlias, mode });
  const names = [...prefixes, ...patterns].join("|") || "(?!)";
  return { mode, root, keyAlias, publicNames: new RegExp(`^(?:${names})${suffix ? `(?:${suffix})?` : ""}$`) };
}

/** What the compiler needs to know about one file, apart from its tags and target. */
export function optionsFor(settings: Settings, file: string): Omit<CompileOptions, "tags" | "target"> {
  const { mode, root, keyAlias, publicNames } = settings;
  return {
    mode,
    keyAlias,
    root: typeof root === "function" ? root(file) : root,
    directory: dirname(file),
    isPublic: (name: string): boolean => publicNames.test(name),
  };
}

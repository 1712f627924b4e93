import { statSync } from "node:fs";
import { createRequire } from "node:module";
import { basename, join } from "node:path";
import { readText } from "./file-store.ts";

type Variables = Record<string, string>;

/** Reads `.env` files in Vite's order. `outer` holds the variables that `$NAME` may expand to, and that win. */
export function readEnvFiles(directory: string, mode: string, outer: NodeJS.ProcessEnv): Variables {
  const files = [".env", ".env.local", `.env.${mode}`, `.env.${mode}.local`].map((name) =>
    join(directory, name),
  );
  const texts = files
    .filter((file) => statSync(file, { throwIfNoEntry: false })?.isFile())
    .map((file) => readText(file, basename(file)));
  return parseEnvTexts(texts, outer);
}

/** The variables that the texts set, with their own values even where `outer` has another. */
export function parseEnvTexts(texts: string[], outer: NodeJS.ProcessEnv): Variables {
  if (!texts.length) return {};
  // Loaded on demand, because many projects have no such file.
  const require = createRequire(import.meta.url);
  const { parse } = require("dotenv") as typeof import("dotenv");
  const parsed: Variables = Object.assign({}, ...texts.map((text) => parse(text)));
  if (!Object.values(parsed).some((value) => value.includes("$"))) return parsed;

  const { expand } = require("dotenv-expand") as typeof import("dotenv-expand");
  const expanded = inOrderOfUse(parsed);
  expand({ parsed: expanded, processEnv: { ...outer } as Variables });
  return Object.fromEntries(
    Object.entries(parsed).map(([name, own]) => [name, outer[name] ? own : (expanded[name] ?? own)]),
  );
}

/** Vite lets a line use a later one, but `dotenv-expand` looks only upwards. */
function inOrderOfUse(parsed: Variables): Variables {
  const pending = new Map(Object.entries(parsed));
  const ordered: Variables = {};
  function place(name: string): void {
    const value = pending.get(name);
    if (value === undefined) return;
    pending.delete(name);
    for (const [, used = ""] of value.matchAll(/\$\{?(\w+)/g)) place(used);
    ordered[name] = value;
  }
  Object.keys(parsed).forEach(place);
  return ordered;
}

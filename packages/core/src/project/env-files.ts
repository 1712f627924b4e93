import { statSync } from "node:fs";
import { createRequire } from "node:module";
import { basename, join } from "node:path";
import { readText } from "../phases/decode.ts";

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
  const expanded = { ...parsed };
  expand({ parsed: expanded, processEnv: { ...outer } as Variables });
  return Object.fromEntries(
    Object.entries(parsed).map(([name, own]) => [name, outer[name] ? own : (expanded[name] ?? own)]),
  );
}

import { existsSync, readFileSync } from "node:fs";
import { resolve } from "node:path";
import { tryOr } from "@nero/project";
import { createFilesMatcher, parseTsconfig, type TsConfigJson } from "get-tsconfig";
import { parse } from "jsonc-parser";
import { globSync } from "tinyglobby";
import { insert } from "./insertions.ts";
import { addToJsonList } from "./json-list.ts";
import { type Step, UnsafeEdit } from "./step.ts";

const TYPES = "nero/client";
const REFERENCE = `/// <reference types="${TYPES}" />\n`;
const SOURCE_FOLDERS = ["src/", "app/", ""];

/**
 * Makes `nero/client` known beside `vite/client` in a tsconfig's `types`, else through a reference file.
 * A new `types` would hide the inherited ones and `@types/*`, and a framework may generate its own.
 */
export function clientTypesSteps(): Step[] {
  if (!existsSync("tsconfig.json") || isReferenced()) return [];
  const tsconfigs = ["tsconfig.json", ...referencesOf("tsconfig.json")];
  const listing = tsconfigs.filter((file) => {
    const types = readTsconfig(file).compilerOptions?.types;
    return Array.isArray(types) && (types.includes("vite/client") || types.includes(TYPES));
  });
  return listing.length ? listing.map(typesStep) : [referenceStep(tsconfigs)];
}

function typesStep(file: string): Step {
  return {
    file,
    subject: `"${TYPES}"`,
    lines: `"types": ["vite/client", "${TYPES}"]`,
    edit: (text = "") =>
      addToJsonList(text, ["compilerOptions", "types"], (types) => (types.includes(TYPES) ? [] : [TYPES])),
  };
}

function referenceStep(tsconfigs: string[]): Step {
  const file = SOURCE_FOLDERS.filter((folder) => existsSync(`./${folder}`))
    .map((folder) => `${folder}nero-env.d.ts`)
    .find((candidate) => tsconfigs.some((tsconfig) => includes(tsconfig, candidate)));
  return {
    file: file ?? "nero-env.d.ts",
    subject: `"${TYPES}"`,
    lines: REFERENCE,
    edit(text = ""): string {
      if (!file) throw new UnsafeEdit('it would first have to be in the "include" of tsconfig.json');
      return insert(text, [{ at: 0, text: REFERENCE }]);
    },
  };
}

function isReferenced(): boolean {
  const reference = new RegExp(`^\uFEFF?\\s*///\\s*<reference\\s+types=["']${TYPES}["']`, "m");
  return globSync(SOURCE_FOLDERS.map((folder) => `${folder}*.d.ts`)).some((file) =>
    reference.test(readFileSync(file, "utf8")),
  );
}

/** The referenced tsconfigs in this folder. Those elsewhere are generated, or another package's. */
function referencesOf(file: string): string[] {
  return [readTsconfig(file).references ?? []]
    .flat()
    .flatMap((reference) => /^(?:\.\/)?([^/\\]+\.json)$/.exec(reference?.path)?.[1] ?? []);
}

/** What a tsconfig says by itself, as far as it can be read. */
function readTsconfig(file: string): TsConfigJson {
  return (existsSync(file) && parse(readFileSync(file, "utf8"))) || {};
}

function includes(tsconfig: string, file: string): boolean {
  const path = resolve(tsconfig);
  // It may extend one that the framework has yet to generate, which will include the sources.
  return tryOr(true, () => !!createFilesMatcher({ path, config: parseTsconfig(path) })(resolve(file)));
}

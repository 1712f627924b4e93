import { glob } from "tinyglobby";
import { inEveryReading } from "./patterns.ts";

const SOURCE_FILE = /\.(?:[cm]?[jt]sx?|vue|svelte|astro)$/;
const PAGE = /\.(?:html|mdx)$/;
/** React Router keeps one side's code in a hidden folder. */
const EVERYWHERE = ["**/*", "**/.{server,client}/**"];
const OUTPUT = ["**/dist/**", "build/**", "**/coverage/**"];
const TESTS = ["**/{test,tests,spec,e2e,__tests__}/**", "**/*.{test,spec}.*"];

/** The source files that match, or without globs all of them. Paths are absolute and sorted. */
export async function sourceFiles(
  directory: string,
  globs: string[],
  { tests, pages }: { tests?: boolean; pages?: boolean },
): Promise<string[]> {
  const files = await glob(globs.length ? inEveryReading(globs) : EVERYWHERE, {
    cwd: directory,
    absolute: true,
    followSymbolicLinks: false,
    ignore: ["**/node_modules/**", ...(globs.length ? [] : OUTPUT), ...(tests ? [] : TESTS)],
  });
  return files.filter((path) => SOURCE_FILE.test(path) || (pages && PAGE.test(path))).sort();
}

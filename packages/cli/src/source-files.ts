import type { Project } from "@nero/project";
import { globFiles } from "./glob-files.ts";

const SOURCE_FILE = /\.(?:[cm]?[jt]sx?|vue|svelte|astro)$/;
const OUTPUT = ["**/dist/**", "build/**", "**/coverage/**"];
const TESTS = ["**/{test,tests,spec,e2e,__tests__}/**", "**/*.{test,spec}.*"];

/** The source files that match, or without globs all of them. */
export async function sourceFiles(
  { directory }: Project,
  globs: string[],
  { tests }: { tests?: boolean },
): Promise<string[]> {
  const ignore = [...(globs.length ? [] : OUTPUT), ...(tests ? [] : TESTS)];
  return (await globFiles(directory, globs.length ? globs : ["**/*"], ignore)).filter((path) =>
    SOURCE_FILE.test(path),
  );
}

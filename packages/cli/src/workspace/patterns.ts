// Windows' shells expand no globs, and its users write paths with backslashes.
import { existsSync } from "node:fs";
import { toPosix } from "@nero/project";
import { globSync, isDynamicPattern } from "tinyglobby";

/**
 * A backslash may escape the next character, or stand between folders.
 * Parentheses may be a group, or the name of a route's folder. Each pattern is tried in every way.
 */
export function inEveryReading(patterns: string[]): string[] {
  return [
    ...new Set(
      patterns.flatMap((pattern) => [pattern, toPosix(pattern), toPosix(pattern).replace(/[()]/g, "\\$&")]),
    ),
  ];
}

/** Does what a POSIX shell would have: a pattern becomes the paths that it matches, or stays if there are none. */
export function expanded(names: string[], { folders = false }: { folders?: boolean } = {}): string[] {
  return names.flatMap((name) => {
    if (existsSync(name) || !isDynamicPattern(toPosix(name))) return name;
    const paths = globSync(inEveryReading([name]), {
      onlyFiles: !folders,
      expandDirectories: false,
      ignore: name.includes("node_modules") ? [] : "**/node_modules/**",
    });
    return paths.length ? paths.sort() : name;
  });
}

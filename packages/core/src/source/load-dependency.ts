import { createRequire } from "node:module";

/**
 * Loads one of the package's `dependencies` when it is first needed. Nothing else may `require` one: the package's
 * build replaces this function by one that a server's bundler can follow.
 */
export function loadDependency<Library>(name: string): Library {
  return createRequire(import.meta.url)(name);
}

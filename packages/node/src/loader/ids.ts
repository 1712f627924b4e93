// A module's id is a `file:` URL with the query of its import.
import { realpathSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";

/** Names the global symbol under which a module finds the loader. */
export const LOADER_KEY = "nero.loader";
export const VIRTUAL = "virtual:nero";
/** The specifiers and ids that are worth a look. Only a project's options can say more. */
export const CANDIDATE: RegExp = /\.ya?ml(?:[?#]|$)|(?:^|\/)virtual:nero$/i;

/** Each folder has its own `virtual:nero`, which stands for the project of that folder. */
export function virtualId(importer: string | undefined): string {
  return new URL(`./${VIRTUAL}`, importer?.startsWith("file:") ? importer : pathToFileURL("./")).href;
}

/** Node follows a link to its end, but it may be the link's own name and place that make it a config. */
export function configId(specifier: string, importer: string | undefined, resolved: string): string {
  if (!/^(?:\.{0,2}\/|file:)/.test(specifier) || !importer?.startsWith("file:")) return resolved;
  const written = new URL(specifier, importer);
  const path = fileURLToPath(written);
  try {
    return pathToFileURL(join(realpathSync(dirname(path)), basename(path))).href + written.search;
  } catch {
    // Another loader has given the specifier a meaning of its own.
    return resolved;
  }
}

/** The id for a specifier that is a path with a query, as those of `require` are. `find` resolves the path. */
export function idOfPath(
  specifier: string,
  importer: string | undefined,
  find: (path: string) => string,
): string {
  const parent = importer ? pathToFileURL(importer).href : undefined;
  if (specifier === VIRTUAL) return virtualId(parent);
  if (basename(specifier) === VIRTUAL) return pathToFileURL(specifier).href;
  const [, path = specifier, query = ""] = /^(.*\.ya?ml)(\?.*)$/is.exec(specifier) ?? [];
  const escaped = path.replace(/[%?#]/g, encodeURIComponent);
  return configId(escaped, parent, pathToFileURL(find(path)).href) + query;
}

/** The reverse of `idOfPath`. */
export function pathOf(id: string): string {
  return fileURLToPath(id) + new URL(id).search;
}

export function isCandidate(url: string): boolean {
  return url.startsWith("file:") && CANDIDATE.test(url);
}

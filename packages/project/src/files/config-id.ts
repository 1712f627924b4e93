import { rootInQuery } from "@nero/core";
import type { Root } from "../options/options.ts";
import { toPosix } from "./paths.ts";

/** The ids that are worth a look. Hook filters are fixed before the options are known, so this is wide. */
export const YAML_ID: RegExp = /\.ya?ml(?:[?#]|$)/i;

export interface ConfigId {
  /** With forward slashes. */
  file: string;
  query: string;
  root: Root | undefined;
}

export function parseId(id: string): ConfigId {
  const [, file = id, query = ""] = /^([^?]*\.ya?ml)(?:\?([^#]*))?(?:#.*)?$/is.exec(id) ?? [];
  return { file: toPosix(file), query, root: rootInQuery(query) };
}

export function withQuery(path: string, query: string): string {
  return query ? `${path}?${query}` : path;
}

export function withoutQuery(id: string): string {
  return id.replace(/\?.*/s, "");
}

/** Whether an import asks for the file itself, as text or as an asset. */
export function isSourceRequest({ query }: Pick<ConfigId, "query">): boolean {
  return /(?:^|[?&])(?:raw|url|inline|no-inline)(?![\w-])/.test(query);
}

import type { Tag } from "../model/tag-use.ts";
import type { Helper, SimpleType } from "../model/value.ts";
import { byCase, conditional } from "./choices.ts";
import { enumOf } from "./env/enum.ts";
import { type EnvTagDefinition, envTags, exported } from "./env/index.ts";
import { format } from "./format.ts";
import { path, rootPath } from "./path.ts";
import { escapedPart, uri, urlOf } from "./uri.ts";

const TEXT: EnvTagDefinition = { format: "string", conversion: () => ({ type: ["string"] }) };

function coerced(name: Helper["name"], type: SimpleType, wantsText = false): EnvTagDefinition {
  return { format: name, conversion: () => ({ type: [type], coercer: { name }, wantsText }) };
}

const ENV_TYPES = {
  export: { ...TEXT, finish: exported },
  integer: coerced("integer", "number"),
  float: coerced("float", "number"),
  bool: { ...coerced("bool", "boolean"), absent: false },
  array: coerced("array", "strings", true),
  hash: coerced("hash", "query", true),
  json: coerced("json", "unknown"),
  uri: { ...coerced("uriText", "string"), format: "uri", finish: urlOf },
  symbol: coerced("symbol", "symbol", true),
  date: coerced("date", "Date"),
  time: coerced("time", "Date"),
  port: coerced("port", "number"),
  duration: coerced("duration", "number"),
  bytes: coerced("bytes", "number"),
  enum: {
    format: "enum",
    needs: { keys: ["values"], usage: "takes {name: NAME, values: [a, b]}, and may have a fallback" },
    conversion: (use) =>
      enumOf(use.argument.kind === "mapping" ? use.argument.entries.get("values") : undefined, use),
  },
} satisfies Record<string, EnvTagDefinition>;

/** The `STRUCTURAL_TAGS` are not here: they work on the tree, so they are part of the phases. */
export const BUILT_IN_TAGS: ReadonlyMap<string, Tag> = new Map([
  ...envTags("env", TEXT),
  ...Object.entries(ENV_TYPES).flatMap(([type, definition]) => envTags(`env/${type}`, definition)),
  ["if", conditional],
  ["case", byCase],
  ["path", path],
  ["path/git_root", rootPath(".git")],
  ["path/rails_root", rootPath("config.ru")],
  ["path/package_root", rootPath("package.json")],
  ["uri", uri],
  ["uri/escape", escapedPart],
  ["str/format", format],
  ...gemSpellings().map(([name, tag]): [string, Tag] => [
    name,
    Object.assign(tag.bind(null), tag, { isAlias: true }),
  ]),
]);

/** How version 0.7 of the gem writes some of them. */
function gemSpellings(): [string, Tag][] {
  const renamed = { int: ENV_TYPES.integer, boolean: ENV_TYPES.bool, path: TEXT };
  return [
    ["format", format],
    ...Object.entries(renamed).flatMap(([type, definition]) => envTags(`env/${type}`, definition)),
    ...Object.entries({ ...ENV_TYPES, ...renamed }).map(([type, definition]): [string, Tag] => {
      const [, [, optional]] = envTags(type, { ...definition, absent: undefined });
      return [`env?/${type}`, optional];
    }),
  ];
}

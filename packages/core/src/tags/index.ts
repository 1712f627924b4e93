import type { Tag } from "../model/tag-use.ts";
import type { Helper, SimpleType } from "../model/value.ts";
import { ENUM, type EnvTagDefinition, envTags } from "./env.ts";
import { format } from "./format.ts";
import { path, rootPath } from "./path.ts";
import { uri, urlOf } from "./uri.ts";

const TEXT: EnvTagDefinition = { format: "string", conversion: () => ({ type: ["string"] }) };

function coerced(name: Helper["name"], type: SimpleType): EnvTagDefinition {
  return { format: name, conversion: () => ({ type: [type], coercer: { name } }) };
}

/** The `STRUCTURAL_TAGS` are not here: they work on the tree, so they are part of the phases. */
export function builtInTags(): Map<string, Tag> {
  return new Map([
    ...envTags("env", TEXT),
    ...envTags("env/export", { ...TEXT, finish: (variable) => ({ ...variable, isExported: true }) }),
    ...envTags("env/integer", coerced("integer", "number")),
    ...envTags("env/float", coerced("float", "number")),
    ...envTags("env/bool", { ...coerced("bool", "boolean"), absent: false }),
    ...envTags("env/array", coerced("array", "strings")),
    ...envTags("env/hash", coerced("hash", "query")),
    ...envTags("env/json", coerced("json", "unknown")),
    ...envTags("env/uri", { ...coerced("uriText", "string"), format: "uri", finish: urlOf }),
    ...envTags("env/symbol", coerced("symbol", "symbol")),
    ...envTags("env/date", coerced("date", "Date")),
    ...envTags("env/time", coerced("time", "Date")),
    ...envTags("env/enum", ENUM),
    ["path", path],
    ["path/git_root", rootPath(".git")],
    ["path/rails_root", rootPath("config.ru")],
    ["path/package_root", rootPath("package.json")],
    ["uri", uri],
    ["str/format", format],
  ]);
}

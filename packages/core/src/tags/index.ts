import type { Tag } from "../phases/resolve/tag-use.ts";
import { envTags } from "./env.ts";
import { format } from "./format.ts";
import { path, rootPath } from "./path.ts";
import { uri } from "./uri.ts";

/** `!ref` and `!secret` are not here: they work on the tree, so they are part of the resolve phase. */
export function builtInTags(): Map<string, Tag> {
  return new Map([
    ...envTags("env", { type: "string" }),
    ...envTags("env/export", { type: "string", isExported: true }),
    ...envTags("env/integer", { type: "number", coercer: "integer" }),
    ...envTags("env/float", { type: "number", coercer: "float" }),
    ...envTags("env/bool", { type: "boolean", coercer: "bool" }),
    ...envTags("env/array", { type: "readonly string[]", coercer: "array" }),
    ...envTags("env/hash", { type: "Readonly<Record<string, string | null>>", coercer: "hash" }),
    ...envTags("env/json", { type: "unknown", coercer: "json" }),
    ...envTags("env/uri", { type: "string", coercer: "uriText", isUrl: true }),
    ...envTags("env/symbol", { type: "symbol", coercer: "symbol" }),
    ...envTags("env/date", { type: "Date", coercer: "date" }),
    ...envTags("env/time", { type: "Date", coercer: "time" }),
    ...envTags("env/enum", { type: "string", coercer: "oneOf" }),
    ["path", path],
    ["path/git_root", rootPath(".git")],
    ["path/rails_root", rootPath("config.ru")],
    ["path/package_root", rootPath("package.json")],
    ["uri", uri],
    ["str/format", format],
  ]);
}

import * as problems from "../issues/catalogue.ts";
import { isQuotable } from "../model/secrecy.ts";
import type { Tag, TagUse } from "../model/tag-use.ts";
import type { Helper, Type, Value } from "../model/value.ts";
import { literal, variablesOf } from "../model/values.ts";
import type { EnvTag, RootPathTag, Tags } from "./define.ts";
import type { Conversion } from "./env/fallback.ts";
import { type EnvTagDefinition, envTags } from "./env/index.ts";
import { BUILT_IN_TAGS } from "./index.ts";
import { lift } from "./lift.ts";
import { rootPath } from "./path.ts";

/** A user's tags, and the module that holds them unless they are inline. */
export interface CustomTags {
  entries: Tags;
  module?: string;
}

/** The built-in tags with a user's own on top. `needsModule` is for output that has to import them. */
export function tagTable(custom: CustomTags | undefined, needsModule: boolean): Map<string, Tag> {
  const table = new Map(BUILT_IN_TAGS);
  for (const [key, entry] of Object.entries(custom?.entries ?? {})) {
    const name = key.replace(/^!/, "");
    const resultOf = (...method: string[]): Type => [
      custom?.module ? { kind: "result", of: [key, ...method], members: [] } : "unknown",
    ];
    const isImportable = !needsModule || !!custom?.module;
    if (isReady<RootPathTag>(entry, "root-path")) {
      table.set(name, rootPath(entry.marker));
    } else if (isReady<EnvTag<unknown>>(entry, "env")) {
      for (const [form, tag] of envTags(
        name,
        envTagOf(name, { key, entry }, resultOf("coerce"), entry.expects),
      )) {
        table.set(form, isImportable ? tag : (use) => use.fail(problems.inlineTag(use.name)));
      }
    } else if (typeof entry === "function" || typeof entry?.resolve === "function") {
      const type = typeof entry === "function" ? resultOf() : resultOf("resolve");
      table.set(name, (use) => callTag(use, { key, entry }, type, isImportable));
    } else {
      throw new TypeError(`Nero: the tag "${key}" must be a function, or an object with a resolve method.`);
    }
  }
  return table;
}

function isReady<Ready extends EnvTag<unknown> | RootPathTag>(
  entry: Tags[string],
  kind: Ready["neroTag"],
): entry is Ready {
  return (entry as { neroTag?: string } | undefined)?.neroTag === kind;
}

function envTagOf(
  name: string,
  custom: Helper["custom"],
  type: Type,
  expects: string | undefined,
): EnvTagDefinition {
  const format = name === "env" ? "string" : name.replace(/^env\//, "");
  return {
    format,
    isCustom: true,
    conversion(_, secrecy): Conversion {
      const inner: Helper = { name: "customCoercer", custom, args: [`!${format}`, isQuotable(secrecy)] };
      return {
        type,
        wantsText: true,
        coercer: expects ? { name: "expecting", inner, custom, args: [expects] } : inner,
      };
    },
  };
}

function callTag(use: TagUse, custom: Helper["custom"], type: Type, isImportable: boolean): Value {
  const { argument, name, scope } = use;
  const context = { tag: name, file: use.node.source.name, path: use.path };
  const keys = argument.kind === "mapping" ? [[...argument.entries.keys()]] : [];
  const helper: Helper = { name: "customTag", custom, args: [context, isQuotable(argument), ...keys] };
  const args = argumentsOf(argument);

  if (scope.isOutline && !isImportable && variablesOf(args).length) return use.fail(problems.inlineTag(name));
  // A client has no use for a server-only result, so the tag is not run for it.
  if (scope.isDry || (scope.target === "client" && argument.holdsServerOnly))
    return use.defer(helper, args, type);
  if (argument.isConstant) return lift(use.fold(helper, args), use);
  const isBroken = args.some((arg) => arg.kind === "unknown");
  return isImportable || isBroken ? use.defer(helper, args, type) : use.fail(problems.inlineTag(name));
}

function argumentsOf(argument: Value): Value[] {
  if (argument.kind === "mapping") return [...argument.entries.values()];
  if (argument.kind === "list") return argument.items;
  return [argument.kind === "literal" ? literal(argument.text) : argument];
}

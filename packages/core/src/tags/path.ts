import { existsSync } from "node:fs";
import { dirname, join, sep } from "node:path";
import { foldersUpFrom } from "../basics/folders.ts";
import * as problems from "../issues/catalogue.ts";
import { ROOT_PATH, restricted } from "../model/secrecy.ts";
import type { Tag, TagUse } from "../model/tag-use.ts";
import type { Value } from "../model/value.ts";
import { literal, unknown } from "../model/values.ts";
import { textParts } from "./uri.ts";

const USAGE = "takes a path or a list of parts, as in [logs, app.log]";

export function path(use: TagUse): Value {
  return use.apply({ name: "joinPath" }, textParts(use, USAGE, 1), ["string"]);
}

/** A tag for paths under the nearest folder that holds `marker`. */
export function rootPath(marker: string): Tag {
  return (use: TagUse): Value => {
    const parts = textParts(use, USAGE, 0);
    const root =
      use.scope.target === "server" && !use.scope.isDry ? literal(findRoot(marker, use)) : unknown();
    return use.apply({ name: "joinPath" }, [restricted(root, ROOT_PATH), ...parts], ["string"]);
  };
}

function findRoot(marker: string, use: TagUse): string {
  const root = foldersUpFrom(dirname(use.node.source.realPath)).find((folder) =>
    existsSync(join(folder, marker)),
  );
  return root?.replaceAll(sep, "/") ?? use.fail(problems.rootNotFound(use.name, marker));
}

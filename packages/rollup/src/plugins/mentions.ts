import { existsSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { toPosix } from "@nero/project";
import type { Plugin } from "rollup";
import type { Host } from "../host.ts";

/** `new URL("./app.nero.yml", import.meta.url)`, HTML and CSS can copy or inline a file without importing it. */
const MENTION = /(?:\b(?:URL|url)\(\s*|\b(?:href|src|data)=)["'`]?([^"'`\n<>]{0,500}?\.ya?ml)\b/;

/** Notes the configs and included files that client code names as assets, wherever they lie. */
export function mentionsPlugin({ project, root }: Host): Plugin {
  return {
    name: "nero:mentions",
    transform: {
      order: "pre",
      filter: { code: MENTION },
      async handler(code, id): Promise<undefined> {
        for (const [, name = ""] of code.matchAll(new RegExp(MENTION, "g"))) {
          const written = [resolve(dirname(id), name), join(root, name)].find((path) => existsSync(path));
          const file = written ?? (await this.resolve(name, id).catch(() => null))?.id;
          if (!file) continue;
          project.guarded.noteChange(toPosix(file));
          project.guarded.lookAround(toPosix(file));
        }
      },
    },
  };
}

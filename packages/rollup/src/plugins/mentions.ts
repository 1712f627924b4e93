import { existsSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { toPosix } from "@nero/project";
import type { Plugin } from "rollup";
import type { Host } from "../host.ts";

/** `new URL("./app.nero.yml", import.meta.url)`, HTML and CSS can copy or inline a file without importing it. */
const MENTION = /(?:\b(?:URL|url)\(\s*|\b(?:href|src|data)=)["'`]?([^"'`\n<>]{0,500}?\.ya?ml)\b/g;

/** Notes the configs and included files that client code names as assets, wherever they lie. */
export function mentionsPlugin({ project, root }: Host): Plugin {
  return {
    name: "nero:mentions",
    transform: {
      order: "pre",
      // Rolldown compiles a filter for each build, and would take 3 ms for the whole pattern.
      filter: { code: /\.ya?ml/ },
      async handler(code, id): Promise<undefined> {
        for (const [, name = ""] of code.matchAll(MENTION)) {
          const written = [resolve(dirname(id), name), join(root, name)].find((path) => existsSync(path));
          const file = written ?? (await this.resolve(name, id).catch(() => null))?.id;
          if (file) project.guarded.noteMention(toPosix(file));
        }
      },
    },
  };
}

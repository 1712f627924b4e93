import { existsSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { CopyFinder, isSourceRequest, parseId, toPosix } from "@nero/project";
import type { Plugin } from "rollup";
import type { Host } from "../host.ts";
import { sourceRefusal } from "./load.ts";

/** `new URL("./app.nero.yml", import.meta.url)`, HTML and CSS can copy or inline a file without importing it. */
const MENTION = /(?:\b(?:URL|url)\(\s*|\b(?:href|src|data)=)["'`]?([^"'`\n<>]{0,500}?\.ya?ml)\b/;

/** Notes the configs that client code names as assets, wherever they lie. */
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
          if (file) project.guarded.noteChange(toPosix(file));
        }
      },
    },
  };
}

/** Fails a client build whose output holds the text of a config, or of a file that one includes. */
export function copiesPlugin({ project, claimed }: Host): Plugin {
  const { guarded } = project;
  return {
    name: "nero:copies",
    generateBundle: {
      order: "post",
      async handler(_options, bundle): Promise<void> {
        await guarded.search();
        const finder = new CopyFinder(guarded.files);
        // Another plugin has made a module of it, as one for plain YAML does.
        const foreignUse = (id: string): string | undefined => {
          const request = parseId(id);
          return claimed.has(request.file) && !isSourceRequest(request)
            ? undefined
            : guarded.behind(toPosix(id));
        };
        for (const output of Object.values(bundle)) {
          const files =
            output.type === "chunk"
              ? [finder.find(output.code), ...output.moduleIds.map(foreignUse)]
              : [
                  finder.find(output.source),
                  (output.originalFileNames ?? [])
                    .map((name) => toPosix(resolve(project.directory, name)))
                    .find(project.handles),
                ];
          const file = files.find(Boolean);
          if (file) this.error(sourceRefusal(project.nameOf(file)));
        }
      },
    },
  };
}

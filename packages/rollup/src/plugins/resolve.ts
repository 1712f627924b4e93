import { existsSync } from "node:fs";
import { basename, dirname, isAbsolute, join, resolve } from "node:path";
import {
  isSourceRequest,
  linkChain,
  parseId,
  pathToKeep,
  toPosix,
  withQuery,
  withRealPath,
  YAML_ID,
} from "@nero/project";
import type { Plugin } from "rollup";
import type { Host } from "../host.ts";
import { sourceRefusal } from "./load.ts";

/** Sees an import by the name that it was written with, before a link or another plugin can change that. */
export function resolvePlugin(host: Host): Plugin {
  const { project } = host;

  function writtenPath(file: string, importer = ""): string | undefined {
    const paths = isAbsolute(file)
      ? [join(host.root, file), file.replace(/^\/@fs(\/(?=\w:))?/, "")]
      : file.startsWith(".")
        ? [resolve(dirname(importer), file)]
        : [];
    return paths.map(toPosix).find((path) => existsSync(path));
  }

  /** For a specifier that only the host can resolve: the link of that name which leads to `target`. */
  async function linkTo(target: string, name: string): Promise<string | undefined> {
    if (basename(target) === name) return target;
    const namesakes = (await project.findConfigs()).filter((config) => basename(config) === name);
    return [join(dirname(target), name), ...namesakes]
      .map(toPosix)
      .find((path) => withRealPath(path).includes(target));
  }

  return {
    name: "nero:resolve",
    resolveId: {
      order: "pre",
      filter: { id: YAML_ID },
      async handler(source, importer, options) {
        const request = parseId(source);
        if (!YAML_ID.test(source) || source.startsWith("\0")) return null;
        let path = writtenPath(request.file, importer);
        if (!path) {
          const resolved = await this.resolve(request.file, importer, options);
          path =
            resolved && !resolved.external
              ? await linkTo(toPosix(resolved.id), basename(request.file))
              : undefined;
        }
        if (!path) return null;

        const isRefused =
          isSourceRequest(request) && host.target === "client" && !project.options.exposeSource;
        if (isRefused && !(options as { scan?: boolean }).scan && linkChain(path).some(project.handles))
          this.error(sourceRefusal(project.nameOf(path)));
        const kept = pathToKeep(path, project.handles);
        return kept && withQuery(kept, request.query);
      },
    },
  };
}

import { existsSync } from "node:fs";
import type { Plugin } from "rollup";
import { toBundlerError } from "../bundler-error.ts";
import type { Host } from "../host.ts";
import { isSourceRequest, parseId, YAML_ID } from "../ids.ts";

/** Valid as both YAML and JavaScript. */
const STAND_IN = '["a Nero config"]';

/**
 * Decodes a config, and puts its text aside for `nero:compile`. The bundler and other plugins see a stand-in,
 * so another YAML plugin cannot trip over our tags, and no error or source map can quote the text.
 */
export function loadPlugin(host: Host, texts: Map<string, string>): Plugin {
  const fromDisk = new Set<string>();
  return {
    name: "nero:load",
    load: {
      filter: { id: YAML_ID },
      handler(id) {
        const request = parseId(id);
        const { file } = request;
        if (!host.project.handles(file) || !existsSync(file)) return null;
        host.checkAccess?.(this, request);
        if (isSourceRequest(request)) {
          if (host.target(this) !== "client" || host.project.options.exposeSource) return null;
          this.error(sourceRefusal(host.project.nameOf(file)));
        }
        host.watch(this, file);
        try {
          texts.set(file, host.project.read(file));
          fromDisk.add(file);
          return { code: STAND_IN, moduleType: "js" };
        } catch (error) {
          host.onCompile?.(this, id, undefined);
          this.error(toBundlerError(error, file));
        }
      },
    },
    // A config that another plugin has loaded.
    transform: {
      order: "pre",
      filter: { id: YAML_ID },
      handler(text, id) {
        const request = parseId(id);
        if (fromDisk.has(request.file) || !host.project.handles(request.file) || isSourceRequest(request))
          return null;
        if (text === STAND_IN) {
          this.warn(
            `nero() is among the plugins twice. The first one compiles ${host.project.nameOf(request.file)}.`,
          );
          return null;
        }
        texts.set(request.file, text);
        return { code: STAND_IN, map: { mappings: "" }, moduleType: "js" };
      },
    },
  };
}

export function sourceRefusal(name: string): string {
  return (
    `${name}: client code cannot have a config's YAML text, which holds its comments, fallbacks and secrets. ` +
    "Import the file without ?raw or ?url, or set exposeSource: true if all of it is public."
  );
}

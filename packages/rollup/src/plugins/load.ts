import { existsSync } from "node:fs";
import { isSourceRequest, parseId, YAML_ID } from "@nero/project";
import type { Plugin } from "rollup";
import type { Host } from "../host.ts";

/** Valid as both YAML and JavaScript. */
const STAND_IN = '["a Nero config"]';
/** What an asset plugin makes of a file. It may hold the whole text, which as YAML would be one public string. */
const SCRIPT = /(?:^|;)export\s*(?:default\b|const |\{)/m;

/**
 * Claims a config for `nero:compile`. The bundler and other plugins see a stand-in,
 * so another YAML plugin cannot trip over our tags, and no error or source map can quote the text.
 */
export function loadPlugin(host: Host): Plugin {
  const fromDisk = new Set<string>();
  return {
    name: "nero:load",
    load: {
      filter: { id: YAML_ID },
      handler(id) {
        const request = parseId(id);
        const { file } = request;
        if (!host.project.handles(file) || !existsSync(file)) return null;
        host.checkAccess?.(request);
        if (isSourceRequest(request)) {
          if (host.target !== "client" || host.project.options.exposeSource) return null;
          this.error(sourceRefusal(host.project.nameOf(file)));
        }
        fromDisk.add(file);
        host.claimed.add(file);
        return { code: STAND_IN, moduleType: "js" };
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
        if (!SCRIPT.test(text) || !existsSync(request.file)) host.project.files.supply(request.file, text);
        host.claimed.add(request.file);
        return { code: STAND_IN, map: { mappings: "" }, moduleType: "js" };
      },
    },
  };
}

export function sourceRefusal(name: string): string {
  return (
    `${name}: client code cannot have a config's YAML text, which holds its comments, fallbacks and secrets. ` +
    "That goes for an included file too. Import the config itself, without ?raw or ?url, or set exposeSource: true if all of it is public."
  );
}

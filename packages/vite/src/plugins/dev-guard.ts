import { existsSync, realpathSync } from "node:fs";
import type { ServerResponse } from "node:http";
import { join, posix } from "node:path";
import { toPosix } from "@nero/rollup/internal";
import type { Connect, Plugin, ViteDevServer } from "vite";
import type { ViteHost } from "../host.ts";

/**
 * Keeps a config's text from the dev server's responses. `server.fs.deny` is left alone: setting it drops
 * Vite's own defaults, and under `fs.strict: "extended"` it would block the import too.
 */
export function devGuardPlugin(host: ViteHost): Plugin {
  return {
    name: "nero:dev-guard",
    apply: "serve",
    configureServer(server): () => void {
      const isConfig = (url: string): boolean => namesConfig(url, server, host);

      server.middlewares.use(async function neroModuleGuard(request, response, next): Promise<void> {
        const url = request.url ?? "";
        // Vitest's modules hold private values even where it compiles them as a client's.
        const isSuspect = host.isVitestInNode || (await asksForUnusedSection(url, server));
        if (isSuspect && isConfig(url))
          refuse(response, "No module of this app imports this part of the config.");
        else next();
      });

      // A request that gets as far as the file servers was not answered with a module, whatever it looks like.
      const neroTextGuard: Connect.NextHandleFunction = (request, response, next) => {
        if (host.project.options.exposeSource || !isConfig(request.url ?? "")) return next();
        refuse(response, "The text of a Nero config is not served. Import the file from a module.");
      };
      return (): void => {
        const { stack } = server.middlewares;
        const indexOf = (name: string): number =>
          stack.findIndex(({ handle }) => (handle as { name: string }).name === name);
        // If Vite's middlewares are not recognised, refusing every request for a config is the safe side.
        stack.splice(Math.max(indexOf("viteServeRawFsMiddleware"), 0), 0, {
          route: "",
          handle: neroTextGuard,
        });
      };
    },
  };
}

function refuse(response: ServerResponse, reason: string): void {
  response.writeHead(403, { "Content-Type": "text/plain" }).end(reason);
}

function decode(text: string): string {
  return text.replace(/(?:%[\da-f]{2})+/gi, (escapes) =>
    Buffer.from(escapes.replaceAll("%", ""), "hex").toString(),
  );
}

/** Whether a URL may lead to a config: by its name, or by the file that it reaches through links and aliases. */
function namesConfig(url: string, { config }: ViteDevServer, { project }: ViteHost): boolean {
  const path = posix.normalize(toPosix(decode(url.replace(/[?#].*/s, "")))).replace(/\/$/, "");
  const aliased = config.resolve.alias.map(({ find, replacement }) => path.replace(find, replacement));
  const forms = [...new Set([path, `/${path.slice(config.base.length)}`, ...aliased])];
  const files = forms.flatMap((form) => [join(config.root, form), form.replace(/^\/@fs(\/(?=\w:))?/, "")]);
  return files.some(
    (file) =>
      project.handles(toPosix(existsSync(file) ? realpathSync.native(file) : file)) ||
      project.handles(toPosix(file)),
  );
}

/** With `?root=` a browser could ask for any section. It gets those that the app's own code imports. */
async function asksForUnusedSection(url: string, { config, environments }: ViteDevServer): Promise<boolean> {
  if (!/[?&]root=/.test(decode(url))) return false;
  const path = decode(url.startsWith(config.base) ? url.slice(config.base.length - 1) : url);
  return !(await environments.client.moduleGraph.getModuleByUrl(path).catch(() => undefined));
}

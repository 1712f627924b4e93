import { existsSync, realpathSync } from "node:fs";
import type { ServerResponse } from "node:http";
import { join, posix } from "node:path";
import { isSourceRequest, subjectOf, toPosix, YAML_ID } from "@nero/project";
import type { Connect, ViteDevServer } from "vite";
import type { ViteProject } from "../vite-project.ts";

/**
 * Keeps a config's text from the dev server's responses. `server.fs.deny` is left alone: setting it drops
 * Vite's own defaults, and under `fs.strict: "extended"` it would block the import too.
 */
export function guardRequests(server: ViteDevServer, vite: ViteProject): () => void {
  const isConfig = (url: string): boolean => namesConfig(url, server, vite);

  server.middlewares.use(function neroModuleGuard({ url = "" }, response, next): void {
    // Vitest's modules hold private values even where it compiles them as a client's. And the plugins
    // that refuse ?raw go by the name, which a link can change.
    const isSuspect = vite.isVitestInNode || (isSourceRequest({ query: url }) && !YAML_ID.test(url));
    void vite.project.guarded
      .search()
      .then(() => (isSuspect && isConfig(url) ? refuse(response) : next()))
      .catch(next);
  });

  // A request that gets as far as the file servers was not answered with a module, whatever it looks like.
  const neroTextGuard: Connect.NextHandleFunction = (request, response, next) => {
    if (vite.project.options.exposeSource || !isConfig(request.url ?? "")) return next();
    refuse(response);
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
}

function refuse(response: ServerResponse): void {
  response
    .writeHead(403, { "Content-Type": "text/plain" })
    .end("The text of a Nero config is not served. Import the file from a module.");
}

function decode(text: string): string {
  return text.replace(/(?:%[\da-f]{2})+/gi, (escapes) =>
    Buffer.from(escapes.replaceAll("%", ""), "hex").toString(),
  );
}

/** Whether a URL may lead to a guarded file: by its name, or by the file that it reaches through links and aliases. */
function namesConfig(url: string, { config }: ViteDevServer, { project }: ViteProject): boolean {
  const path = posix.normalize(toPosix(decode(url.replace(/[?#].*/s, "")))).replace(/\/$/, "");
  const aliased = config.resolve.alias.map(({ find, replacement }) => path.replace(find, replacement));
  const forms = [...new Set([path, `/${path.slice(config.base.length)}`, ...aliased])];
  const files = forms.flatMap((form) => [
    join(config.root, form),
    form.replace(/^\/@(?:fs|id)(\/(?=\w:))?/, ""),
  ]);
  return files
    .flatMap((file) => (existsSync(file) ? [file, realpathSync.native(file)] : [file]))
    .map(toPosix)
    .some(
      (file) => project.handles(subjectOf(file) ?? file) || (existsSync(file) && project.guarded.has(file)),
    );
}

import type { ViteDevServer } from "vite";

const LULL_MS = 1000;

/** Resolves once the server listens and has had no request for a moment, so that slow work holds up no first page. */
export function firstLull({ httpServer, middlewares }: ViteDevServer): Promise<void> {
  return new Promise((resolve) => {
    let timer: NodeJS.Timeout | undefined;
    const start = (): void => {
      timer = setTimeout(resolve, LULL_MS).unref();
    };
    if (httpServer) httpServer.once("listening", start).once("close", () => clearTimeout(timer));
    else start();
    middlewares.use(function neroLull(_request, _response, next): void {
      timer?.refresh();
      next();
    });
  });
}

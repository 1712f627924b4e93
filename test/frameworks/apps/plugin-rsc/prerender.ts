import { mkdirSync, writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import type { Plugin } from "vite";

/** plugin-rsc leaves prerendering to the app: ask the built server for a page, and save it. */
export function prerender(page: string): Plugin {
  return {
    name: "prerender",
    buildApp: {
      order: "post",
      async handler() {
        const { default: server } = await import(pathToFileURL("dist/rsc/index.js").href);
        const response = await server.fetch(new Request(`http://localhost/${page}`));
        mkdirSync(`dist/client/${page}`);
        writeFileSync(`dist/client/${page}/index.html`, await response.text());
      },
    },
  };
}

import type { NeroOptions } from "@nero/project";
import type { Plugin } from "vite";
import { prepareAstroPreview } from "./astro-preview.ts";
import { vitePlugins } from "./plugins.ts";

/** Imports `*.nero.yml` files as typed modules, in browser and server code alike. */
export function nero(options: NeroOptions = {}): Plugin[] {
  prepareAstroPreview(options);
  return vitePlugins(options);
}

export default nero;

import type { NeroOptions } from "@nero/project";
import type { Plugin } from "vite";
import { vitePlugins } from "./plugins.ts";

/** Imports `*.nero.yml` files as typed modules, in browser and server code alike. */
export function nero(options: NeroOptions = {}): Plugin[] {
  return vitePlugins(options);
}

export default nero;

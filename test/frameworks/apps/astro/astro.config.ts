import node from "@astrojs/node";
import { defineConfig } from "astro/config";
import nero from "nero/vite";

export default defineConfig({
  output: "server",
  adapter: node({ mode: "standalone" }),
  vite: { plugins: [nero()] },
});

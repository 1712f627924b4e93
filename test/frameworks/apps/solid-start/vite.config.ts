import { solidStart } from "@solidjs/start/config";
import nero from "nero/vite";
import { nitro } from "nitro/vite";
import { defineConfig } from "vite";

export default defineConfig({
  plugins: [solidStart(), nitro({ prerender: { routes: ["/about"], failOnError: true } }), nero()],
});

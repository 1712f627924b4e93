import { solidStart } from "@solidjs/start/config";
import nero from "nero/vite";
import { nitro } from "nitro/vite";
import { defineConfig } from "vite";

const prerender = { routes: ["/about"], failOnError: true };

export default defineConfig({
  plugins: [solidStart(), nitro({ plugins: ["src/check-config.ts"], prerender }), nero()],
});

import { cloudflare } from "@cloudflare/vite-plugin";
import nero from "nero/vite";
import { defineConfig } from "vite";

export default defineConfig({ plugins: [cloudflare({ inspectorPort: false }), nero()] });

import { tanstackStart } from "@tanstack/react-start/plugin/vite";
import react from "@vitejs/plugin-react";
import nero from "nero/vite";
import { defineConfig } from "vite";

const prerender = { enabled: true, autoStaticPathsDiscovery: false };

export default defineConfig({
  plugins: [tanstackStart({ prerender, pages: [{ path: "/about" }] }), react(), nero()],
});

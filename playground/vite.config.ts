import react from "@vitejs/plugin-react";
import nero from "nero/vite";
import { defineConfig } from "vite";

export default defineConfig({
  plugins: [react(), nero()],
  builder: {},
  environments: {
    client: { build: { outDir: "dist/client" } },
    ssr: { build: { outDir: "dist/server", ssr: "src/entry-server.tsx" } },
  },
});

import react from "@vitejs/plugin-react";
import rsc from "@vitejs/plugin-rsc";
import nero from "nero/vite";
import { defineConfig } from "vite";
import { prerender } from "./prerender.ts";

const entries = { rsc: "src/entry.rsc.tsx", ssr: "src/entry.ssr.tsx", client: "src/entry.browser.tsx" };

export default defineConfig({ plugins: [rsc({ entries }), react(), nero(), prerender("about")] });

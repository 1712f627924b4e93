import { reactRouter } from "@react-router/dev/vite";
import nero from "nero/vite";
import { defineConfig } from "vite";

export default defineConfig({ plugins: [reactRouter(), nero()] });

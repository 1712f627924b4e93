import { defineConfig } from "nero";

export default defineConfig({ envPrefix: "PUBLIC_" });

import { defineConfig } from "nero";

export default defineConfig({ strict: true, tags: "./nero.tags.ts" });

import { defineConfig } from "nero";

export default defineConfig({ tags: "./nero.tags.ts" });

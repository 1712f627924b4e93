import { readFileSync } from "node:fs";
import { defineConfig, type Plugin } from "rolldown";
import { dts } from "rolldown-plugin-dts";

const library = {
  index: "packages/node/src/index.ts",
  tags: "packages/core/src/tags/define.ts",
  env: "packages/node/src/env.ts",
  rollup: "packages/rollup/src/index.ts",
  vite: "packages/vite/src/index.ts",
};

const shared = {
  external: /^(?!@nero\/|packages\/|[./]|\w:[\\/])/,
  tsconfig: "tsconfig.json",
  treeshake: { moduleSideEffects: false },
};

const ambientTypes: Plugin = {
  name: "ambient-types",
  buildStart(): void {
    this.emitFile({
      type: "asset",
      fileName: "client.d.ts",
      source: readFileSync("packages/vite/src/client.d.ts"),
    });
  },
};

export default defineConfig([
  {
    ...shared,
    input: { ...library, cli: "packages/cli/src/bin.ts" },
    platform: "neutral",
    output: { cleanDir: true, chunkFileNames: "chunk-[name]-[hash].js" },
  },
  {
    // One file without imports: the plugins serve its text as a virtual module.
    input: { runtime: "packages/core/src/runtime/index.ts" },
    experimental: { attachDebugInfo: "none" },
    output: { comments: { jsdoc: false } },
  },
  {
    ...shared,
    input: library,
    plugins: [dts({ oxc: true, emitDtsOnly: true }), ambientTypes],
    output: { chunkFileNames: "chunk-[name]-[hash].js" },
  },
]);

import { readFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import { defineConfig, type Plugin, type RolldownOptions } from "rolldown";
import { dts } from "rolldown-plugin-dts";
import { lazyDependencies } from "./build/lazy-dependencies.ts";
import { licences } from "./build/licences.ts";
import { tunedJsYaml } from "./build/tuned-js-yaml.ts";
import manifest from "./package.json" with { type: "json" };

const library = {
  index: "packages/node/src/index.ts",
  tags: "packages/core/src/tags/define.ts",
  env: "packages/node/src/env.ts",
  rollup: "packages/rollup/src/index.ts",
  nuxt: "packages/nuxt/src/index.ts",
  vite: "packages/vite/src/index.ts",
};

// Files without imports. The plugins serve the first as a virtual module, and a build hands the second to the
// server code that it runs.
const standalone = {
  runtime: "packages/core/src/runtime/index.ts",
  deferred: "packages/core/src/runtime/deferred.ts",
};

const loader = {
  "register.js": "packages/node/src/loader/register.ts",
  // `--require` runs in the thread of the hooks too, where some versions of Node cannot require an ES module.
  "register.cjs": "packages/node/src/loader/register.ts",
  "loader-thread.js": "packages/node/src/loader/thread.ts",
  "loader-modules.cjs": "packages/node/src/loader/modules.ts",
};

const dependencies = Object.keys(manifest.dependencies);
const installed = [...dependencies, ...Object.keys(manifest.peerDependencies), "rollup"];

// Any other library is a dev dependency, and is bundled with its licence. What only one command needs lands in a
// chunk of its own if that command reaches it through `import()`.
const shared = {
  external: [/^node:/, new RegExp(`^(?:${installed.join("|")})(?:/|$)`)],
  platform: "node" as const,
  resolve: { mainFields: ["module", "main"] },
  tsconfig: "tsconfig.json",
  treeshake: { moduleSideEffects: false },
  experimental: { attachDebugInfo: "none" as const },
};

// Every start has to read past them, and the declarations have them.
const comments = { jsdoc: false };

const ambientTypes: Plugin = {
  name: "ambient-types",
  buildStart(): void {
    this.emitFile({
      type: "asset",
      fileName: "client.d.ts",
      source: readFileSync("packages/vite/src/client.d.ts"),
    });
    for (const fileName of ["register.d.ts", "register.d.cts"])
      this.emitFile({ type: "asset", fileName, source: "export {};\n" });
  },
};

// As a chunk, the language server would split those that it shares, and every other start would load more files.
const serverApart: Plugin = {
  name: "server-apart",
  resolveId: { filter: { id: /\/lsp\/index\.ts$/ }, handler: () => ({ id: "./lsp.js", external: true }) },
};

export default defineConfig([
  {
    ...shared,
    input: { ...library, cli: "packages/cli/src/bin.ts" },
    plugins: [lazyDependencies(dependencies), serverApart, tunedJsYaml, licences],
    output: {
      comments,
      cleanDir: true,
      chunkFileNames: "chunk-[name]-[hash].js",
      // Some libraries import "fs", which not every runtime takes for Node's.
      paths: (id) => (isBuiltin(id) ? id.replace(/^(?:node:)?/, "node:") : id),
    },
  },
  ...Object.entries(standalone).map(([name, file]) => ({
    input: { [name]: file },
    experimental: shared.experimental,
    output: { comments },
  })),
  {
    ...shared,
    input: "packages/cli/src/commands/lsp/index.ts",
    moduleTypes: { ".md": "text" },
    plugins: [tunedJsYaml, licences],
    output: { comments, file: "dist/lsp.js", codeSplitting: false },
  },
  // The loader runs before every script, so each of its parts is one file.
  ...Object.entries(loader).map(
    ([file, input]): RolldownOptions => ({
      ...shared,
      input,
      plugins: [tunedJsYaml, licences],
      output: {
        comments,
        file: `dist/${file}`,
        format: file.endsWith(".cjs") ? "cjs" : "esm",
        codeSplitting: false,
      },
    }),
  ),
  {
    ...shared,
    input: library,
    plugins: [dts({ oxc: true, emitDtsOnly: true }), ambientTypes],
    output: { chunkFileNames: "chunk-[name]-[hash].js" },
  },
]);

// The plugins that every bundler shares, for hosts other than plain Rollup to arrange.

export { type Imports, importsOf, serverOnlyReads } from "./client-reads/index.ts";
export { announce, compileModule, type Host } from "./host.ts";
export { modulePlugins } from "./module-plugins.ts";
export { OutputScan } from "./output-scan.ts";
export { bareImportsPlugin } from "./plugins/bare-imports.ts";
export { clientReadsPlugin } from "./plugins/client-reads.ts";
export { compilePlugin, metaOf } from "./plugins/compile.ts";
export { externalsPlugin } from "./plugins/externals.ts";
export { loadPlugin, sourceRefusal } from "./plugins/load.ts";
export { manifestPlugin, workerVariablesIn } from "./plugins/manifest.ts";
export { mentionsPlugin } from "./plugins/mentions.ts";
export { outputPlugin } from "./plugins/output.ts";
export { resolvePlugin } from "./plugins/resolve.ts";
export { RUNTIME_ID, VIRTUAL_ID, virtualPlugin } from "./plugins/virtual.ts";
export { watchPlugin } from "./plugins/watch.ts";
export { watchInBuild } from "./watch-file.ts";
export { chunksOf, isServiceWorker } from "./worker-reach.ts";

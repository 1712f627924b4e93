// The plugins that every bundler shares, for hosts other than plain Rollup to arrange.
export { compileModule, type Host } from "./host.ts";
export { compilePlugin } from "./plugins/compile.ts";
export { guardPlugin } from "./plugins/guard.ts";
export { loadPlugin } from "./plugins/load.ts";
export { manifestPlugin, variablesIn } from "./plugins/manifest.ts";
export { RUNTIME_ID, VIRTUAL_ID, virtualPlugin } from "./plugins/virtual.ts";
export { watchPlugin } from "./plugins/watch.ts";
export { findServerOnlyImports } from "./server-only-imports.ts";

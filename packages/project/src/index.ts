// All that the plugins, the Node API and the command line build on.
export * from "@nero/core";
export * from "./build-runs.ts";
export * from "./cli-advice.ts";
export { YAML_NAME } from "./config-filter.ts";
export * from "./config-id.ts";
export * from "./declarations.ts";
export * from "./env-files.ts";
export * from "./env-text.ts";
export { type Parses, readText } from "./file-store.ts";
export { findFiles } from "./find-files.ts";
export * from "./links.ts";
export * from "./options.ts";
export * from "./paths.ts";
export * from "./project.ts";
export * from "./public-env.ts";
export { CopyFinder } from "./scan/copies.ts";
export { LeakScan } from "./scan/leak-scan.ts";
export { nodeMode } from "./settings.ts";

// All that the plugins, the Node API and the command line build on.
export * from "@nero/core";
export * from "./env/build-runs.ts";
export * from "./env/env-files.ts";
export * from "./env/lines.ts";
export * from "./env/public-env.ts";
export * from "./env/sources.ts";
export * from "./env/variable-notes.ts";
export * from "./files/config-id.ts";
export * from "./files/disk.ts";
export { type Parses, readBytes, readText } from "./files/file-store.ts";
export { findFiles } from "./files/find-files.ts";
export * from "./files/links.ts";
export * from "./files/package-file.ts";
export * from "./files/paths.ts";
export { CopyFinder } from "./guard/copies.ts";
export * from "./options/cli-advice.ts";
export { projectFolder } from "./options/config-file.ts";
export { DEFAULT_NAME, YAML_NAME } from "./options/config-filter.ts";
export * from "./options/options.ts";
export { nodeMode } from "./options/settings.ts";
export * from "./options/workspace-notes.ts";
export * from "./project.ts";

export { credentialsIn } from "./scan/credentials.ts";
export { LeakScan } from "./scan/leak-scan.ts";
export * from "./types/declarations.ts";

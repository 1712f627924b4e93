// What the Vite plugin and the CLI build on.
export { Declarations, subjectOf } from "./declarations.ts";
export { type Context, type Host, inlinedEnv } from "./host.ts";
export { type ConfigId, isSourceRequest, parseId, toPosix, YAML_ID } from "./ids.ts";
export { compileModule, compilePlugin } from "./plugins/compile.ts";
export { guardPlugin } from "./plugins/guard.ts";
export { loadPlugin } from "./plugins/load.ts";
export { manifestPlugin, variablesIn } from "./plugins/manifest.ts";
export { RUNTIME_ID, VIRTUAL_ID, virtualPlugin } from "./plugins/virtual.ts";
export { watchPlugin } from "./plugins/watch.ts";
export { Project } from "./project.ts";
export { findWithheldImports } from "./withheld-imports.ts";

// The `nero` entry: configs without a bundler.
export { defineConfig, NeroError, type NeroIssue, type NeroOptions } from "@nero/project";
export { dig } from "./dig.ts";
export { type LoadOptions, loadConfig } from "./load-config.ts";
export { configFor, createParser, type ParseOptions, parse, parseFile } from "./parse.ts";

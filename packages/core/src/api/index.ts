// The `nero` entry: configs without a bundler.
export { defineConfig, type NeroOptions } from "../options.ts";
export { NeroError, type NeroIssue } from "../runtime/error.ts";
export { dig } from "./dig.ts";
export { configFor, createParser, type ParseOptions, parse, parseFile } from "./parse.ts";

import { createRequire } from "node:module";
import { join } from "node:path";
import type * as Yaml from "yaml";

/**
 * Loads `yaml`, which takes a while. Its build for Node prints all that it reads, secrets included, when one of
 * two variables is set. Its build for browsers is the same without that.
 */
export function loadYaml(): typeof Yaml {
  const require = createRequire(import.meta.url);
  const wouldLog = process.env.LOG_TOKENS || process.env.LOG_STREAM;
  return require(wouldLog ? join(require.resolve("yaml/package.json"), "../browser/index.js") : "yaml");
}

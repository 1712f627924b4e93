import { createRequire } from "node:module";
import type * as Modules from "./modules.ts";

/**
 * Loads the compiler, which the build puts beside this code. It is CommonJS and shares no chunk, because Node
 * cannot load an ES module synchronously while the program's own imports are waiting for it.
 */
export function compiler(): typeof Modules {
  return createRequire(import.meta.url)("./loader-modules.cjs");
}

// The `nero/register` entry. It loads the compiler only when a config is imported.
import { addBunPlugin } from "./bun-plugin.ts";
import { compiler } from "./compiler.ts";
import { hookNode } from "./hook-node.ts";
import { LOADER_KEY } from "./ids.ts";

Object.defineProperty(globalThis, Symbol.for(LOADER_KEY), { value: compiler, configurable: true });
if (process.versions.bun) addBunPlugin();
else hookNode();

import Module from "node:module";
import { compiler } from "./compiler.ts";
import { CANDIDATE, idOfPath, pathOf } from "./ids.ts";
import type { RequireState } from "./require-state.ts";

/** Node 20 has no public hook for `require`, and the later one cannot tell two queries of one file apart. */
interface Internals {
  _load(request: string, parent: Module | undefined, ...rest: unknown[]): unknown;
  _resolveFilename(request: string, parent: Module | undefined, ...rest: unknown[]): string;
}

interface Compilable extends Module {
  _compile(code: string, filename: string, format: "module"): void;
}

export function hookRequire(state: RequireState): void {
  const internals = Module as unknown as Internals;
  const { _load, _resolveFilename } = internals;
  const loaded = new Map<string, unknown>();

  internals._resolveFilename = (request, parent, ...rest) => {
    const find = (path: string): string => _resolveFilename.call(Module, path, parent, ...rest);
    const path = CANDIDATE.test(request) ? pathOf(idOfPath(request, parent?.filename, find)) : find(request);
    // Only the `require` that goes on to the import hooks does not say whether it is for the main module.
    const [isMain] = rest;
    if (isMain === undefined && (CANDIDATE.test(request) || CANDIDATE.test(path))) state.noteResolved();
    return path;
  };

  /** An alias or a package's `exports` can lead to a config by any name. */
  function leadsToYaml(request: string, find: (path: string) => string): boolean {
    try {
      return CANDIDATE.test(request) || (!request.startsWith(".") && CANDIDATE.test(find(request)));
    } catch {
      return false;
    }
  }

  internals._load = (request, parent, ...rest) => {
    const next = (): unknown => state.whileBusy(() => _load.call(Module, request, parent, ...rest));
    const find = (path: string): string => internals._resolveFilename(path, parent, false);
    if (!leadsToYaml(request, find)) return next();
    const id = idOfPath(request, parent?.filename, find);
    const code = compiler().codeOf(id);
    if (code === undefined) return next();
    if (!loaded.has(id)) {
      const module = new Module(pathOf(id), parent) as Compilable;
      module.filename = module.id;
      module._compile(code, module.id, "module");
      loaded.set(id, module.exports);
    }
    return loaded.get(id);
  };
}

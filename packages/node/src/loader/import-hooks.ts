// What Node's synchronous hooks and its asynchronous ones have in common.
import type { LoadFnOutput, ResolveFnOutput } from "node:module";
import { fileURLToPath } from "node:url";
import { CANDIDATE, configId, isCandidate, VIRTUAL, virtualId } from "./ids.ts";
import type { RequireState } from "./require-state.ts";

type Resolved = ResolveFnOutput | Promise<ResolveFnOutput>;

const REQUIRED = "#nero-required";

/**
 * Once a loader such as tsx has given Node a CommonJS module, its `require` comes here too, with the path as a
 * URL. Node can neither link an ES module then, nor let another thread reach the program's. So such a request
 * is sent back to the hook for `require`.
 */
export function resolveImport<Context extends { parentURL?: string }>(
  state: RequireState,
  specifier: string,
  context: Context,
  next: (specifier: string, context: Context) => Resolved,
): Resolved {
  if (specifier === VIRTUAL)
    return { url: virtualId(context.parentURL), format: "module", shortCircuit: true };
  if (isCandidate(specifier.replace("%3F", "?")) && state.takeResolved())
    return { url: specifier + REQUIRED, format: "commonjs", shortCircuit: true };

  const found = next(specifier, context);
  if (!CANDIDATE.test(specifier)) return found;
  const named = (output: ResolveFnOutput): ResolveFnOutput => ({
    ...output,
    url: configId(specifier, context.parentURL, output.url),
  });
  return "then" in found ? found.then(named) : named(found);
}

/** The module that sends a request back to `require`, if the URL is that of such a request. */
export function loadRequired(url: string): LoadFnOutput | undefined {
  if (!url.endsWith(REQUIRED)) return undefined;
  const source = `module.exports = require("node:module")._load(${JSON.stringify(fileURLToPath(url))});`;
  return { format: "commonjs", source, shortCircuit: true };
}

export function asModule(source: string | undefined): LoadFnOutput | undefined {
  return source === undefined ? undefined : { format: "module", source, shortCircuit: true };
}

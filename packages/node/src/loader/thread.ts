// The hooks that an older Node runs in a thread of its own. They ask the program's thread for each module.
import type { LoadHook, ResolveHook } from "node:module";
import { MessageChannel, type MessagePort } from "node:worker_threads";
import { compiler } from "./compiler.ts";
import type { Answer, Line, Question } from "./hook-node.ts";
import { isCandidate } from "./ids.ts";
import { asModule, loadRequired, resolveImport } from "./import-hooks.ts";
import { RequireState } from "./require-state.ts";

let program: MessagePort;
let state: RequireState;

export function initialize({ port, cells }: Line): void {
  program = port;
  state = new RequireState(cells);
}

export const resolve: ResolveHook = (specifier, context, next) =>
  resolveImport(state, specifier, context, next);

export const load: LoadHook = async (url, context, next) => {
  const required = loadRequired(url);
  if (required || !isCandidate(url)) return required ?? next(url, context);
  // A `require` of an ES module may be waiting for this very answer.
  const answer = state.isBusy ? { code: compiler().codeOf(url) } : await ask(url);
  if ("error" in answer) throw Object.defineProperties(new Error(), hidden(answer.error));
  return asModule(answer.code) ?? next(url, context);
};

function ask(id: string): Promise<Answer> {
  const { port1, port2: reply } = new MessageChannel();
  program.postMessage({ id, reply } satisfies Question, [reply]);
  return new Promise<Answer>((resolve) => port1.once("message", resolve)).finally(() => port1.close());
}

/** Node prints an uncaught error's enumerable properties, which would only repeat its message. */
function hidden(properties: object): PropertyDescriptorMap {
  return Object.fromEntries(
    Object.entries(properties).map(([name, value]) => [name, { value, writable: true, configurable: true }]),
  );
}

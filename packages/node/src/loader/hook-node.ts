import Module from "node:module";
import type { MessagePort } from "node:worker_threads";
import { compiler } from "./compiler.ts";
import { isCandidate } from "./ids.ts";
import { asModule, loadRequired, resolveImport } from "./import-hooks.ts";
import { hookRequire } from "./require-hook.ts";
import { RequireState } from "./require-state.ts";

/** How the hooks' thread reaches the program's. */
export interface Line {
  port: MessagePort;
  cells: RequireState["cells"];
}

export interface Question {
  id: string;
  reply: MessagePort;
}

/** A message would drop an error's own properties, so they travel as plain data. */
export type Answer = { code: string | undefined } | { error: object };

type Load = (url: string, context: object, next: (url: string, context: object) => object) => object;

const { registerHooks } = Module as unknown as {
  registerHooks(hooks: { resolve: unknown; load: Load }): void;
};

export function hookNode(): void {
  const state = new RequireState();
  hookRequire(state);
  if (!hasSoundHooks()) {
    hookThroughThread(state);
    return;
  }
  registerHooks({
    resolve: resolveImport.bind(undefined, state),
    load: (url, context, next) =>
      loadRequired(url) ??
      asModule(isCandidate(url) ? compiler().codeOf(url) : undefined) ??
      next(url, context),
  });
}

/** Synchronous hooks came with Node 22.15, but at first any of them broke `require` of an ES module. */
function hasSoundHooks(): boolean {
  const [major = 0, minor = 0] = process.versions.node.split(".").map(Number);
  return major > 25 || minor >= ({ 22: 23, 24: 12, 25: 2 }[major] ?? Number.POSITIVE_INFINITY);
}

/**
 * These hooks run in a thread of their own, with a copy of the variables. Configs are compiled here
 * all the same, so that they see the program's variables, and load its tags once.
 */
function hookThroughThread({ cells }: RequireState): void {
  const { MessageChannel, isMainThread, parentPort } = process.getBuiltinModule("node:worker_threads");
  // `--require` runs in the hooks' thread too.
  if (!isMainThread && !parentPort) return;

  const { port1, port2: port } = new MessageChannel();
  port1.on("message", ({ id, reply }: Question) => reply.postMessage(answer(id))).unref();
  Module.register<Line>("./loader-thread.js", import.meta.url, {
    data: { port, cells },
    transferList: [port],
  });
}

function answer(id: string): Answer {
  try {
    return { code: compiler().codeOf(id) };
  } catch (thrown) {
    const { name, message, stack, issues, frame } = thrown as Error & { issues?: unknown; frame?: string };
    return { error: { name, message, stack, issues, frame } };
  }
}

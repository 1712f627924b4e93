// A worker cannot see the page's data block. It gets a deployment's variables only if its own code takes them in.

import { reachable } from "@nero/project";
import type { OutputBundle, OutputChunk, PluginContext } from "rollup";
import { metaOf } from "./plugins/compile.ts";
import { RUNTIME_ID } from "./plugins/virtual.ts";

/** A script that is loaded at run time may set the variables too. */
const HANDOVER = /\b(?:__NERO_ENV__|importScripts)\b/;
const SERVICE_WORKER = /\bself\.(?:__WB_MANIFEST|skipWaiting|clients|registration)\b/;

export function chunksOf(bundle: OutputBundle): OutputChunk[] {
  return Object.values(bundle).filter((output) => output.type === "chunk");
}

/** A service worker is made by a build of its own, with one entry and no page. Nothing but its code marks it. */
export function isServiceWorker(bundle: OutputBundle): boolean {
  const [entry, ...others] = chunksOf(bundle).filter(({ isEntry }) => isEntry);
  return (
    !!entry && !others.length && !entry.facadeModuleId?.endsWith(".html") && SERVICE_WORKER.test(entry.code)
  );
}

/** Whether some module of a worker may set the variables before a config reads them. */
export function takesVariables(context: PluginContext, bundle: OutputBundle): boolean {
  const runsAfterConfig = (id: string): boolean =>
    reachable([id], (one) => context.getModuleInfo(one)?.importedIds).some(
      (one) => metaOf(context, one)?.variables?.length,
    );
  return chunksOf(bundle).some(({ modules }) =>
    Object.entries(modules).some(
      ([id, { code }]) => id !== RUNTIME_ID && HANDOVER.test(code ?? "") && !runsAfterConfig(id),
    ),
  );
}

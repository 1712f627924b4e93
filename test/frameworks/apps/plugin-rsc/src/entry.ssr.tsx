import { createFromReadableStream, getClientEntryUrl } from "@vitejs/plugin-rsc/ssr";
import type { ReactNode } from "react";
import { renderToReadableStream } from "react-dom/server.edge";
import { injectRSCPayload } from "rsc-html-stream/server";

export async function renderHtml(payload: ReadableStream<Uint8Array>) {
  const [forHtml, forBrowser] = payload.tee();
  const root = await createFromReadableStream<ReactNode>(forHtml);
  const html = await renderToReadableStream(root, { bootstrapModules: [getClientEntryUrl()] });
  return html.pipeThrough(injectRSCPayload(forBrowser));
}

import type { ServerResponse } from "node:http";
import type { Writable } from "node:stream";
import { addNew, describeIssue, LeakScan, tryOr } from "@nero/project";
import type { Connect } from "vite";
import type { ViteProject } from "../vite-project.ts";

const MAX_REMEMBERED = 10_000;

/** Warns of sensitive texts in the dev server's responses. It neither delays nor changes them. */
export function scanResponses(vite: ViteProject): Connect.NextHandleFunction {
  const { project } = vite;
  const reported = new Set<string>();
  let latest: { scan: LeakScan; revision: number } | undefined;

  function currentScan(): LeakScan {
    const { revision } = project.history;
    if (latest?.revision !== revision)
      latest = { revision, scan: new LeakScan(project, project.guarded.configs, vite.dotEnv.sources) };
    return latest.scan;
  }

  function searchFor(url: string): (text: string) => void {
    let scan: LeakScan | undefined;
    let search: ReturnType<LeakScan["start"]> | undefined;
    function searchIn(text: string): void {
      // A response may outlast an edit, or be the first to import a config.
      if (scan !== currentScan()) {
        scan = currentScan();
        search = scan.size
          ? scan.start(`the response to ${url.replace(/[?#].*/s, "")}`, { hasLines: false })
          : undefined;
      }
      for (const issue of search?.(text) ?? []) {
        const identity = `${issue.file} ${issue.message}`;
        if (reported.size > MAX_REMEMBERED) reported.clear();
        if (addNew(reported, identity)) vite.warn(describeIssue({ ...issue, path: "" }));
      }
    }
    // It fails while the tags module is broken, which every import of a config reports.
    return (text) => tryOr(undefined, () => searchIn(text));
  }

  return function neroResponseScan(request, response, next): void {
    const url = request.originalUrl ?? request.url ?? "";
    const search = searchFor(url);
    let unpacker: Writable | null | undefined;
    observe(response, (bytes) => {
      if (latest?.revision === project.history.revision && !latest.scan.size) return;
      // The writer may use its buffer again.
      const text = bytes().toString("latin1");
      if (unpacker === undefined) unpacker = unpackerFor(response, searchFor(url));
      // Whether these bytes are compressed yet depends on the order of the middlewares, so both are tried.
      if (unpacker?.writable) unpacker.write(text, "latin1");
      setImmediate(search, text);
    });
    next();
  };
}

/** A stream that unpacks the body for `search`, if the response says that it is compressed. */
function unpackerFor(response: ServerResponse, search: (text: string) => void): Writable | null {
  // Headers that are passed to `writeHead` alone are only in the text that Node has made of them.
  const sent = /^content-encoding: *(\w+)/im.exec((response as { _header?: string })._header ?? "")?.[1];
  const encoding = String(response.getHeader("content-encoding") ?? sent);
  if (!/^(?:gzip|deflate|br)$/i.test(encoding)) return null;
  const zlib = process.getBuiltinModule("node:zlib");
  const unpacker = /br/i.test(encoding) ? zlib.createBrotliDecompress() : zlib.createUnzip();
  response.once("close", () => unpacker.end());
  return unpacker.on("data", (chunk: Buffer) => search(chunk.toString("latin1"))).on("error", () => {});
}

function observe(response: ServerResponse, listener: (bytes: () => Buffer) => void): void {
  let isWriting = false;
  for (const method of ["write", "end"] as const) {
    const original = response[method] as (...args: unknown[]) => never;
    response[method] = function (this: ServerResponse, ...args: unknown[]): never {
      const [chunk, encoding] = args;
      // With HTTP/2, `end` calls `write`.
      const wasWriting = isWriting;
      if (!wasWriting && typeof chunk === "string")
        listener(() =>
          Buffer.from(chunk, typeof encoding === "string" ? (encoding as BufferEncoding) : "utf8"),
        );
      else if (!wasWriting && chunk instanceof Uint8Array)
        listener(() => Buffer.from(chunk.buffer, chunk.byteOffset, chunk.length));
      isWriting = true;
      try {
        return original.apply(this, args);
      } finally {
        isWriting = wasWriting;
      }
    };
  }
}

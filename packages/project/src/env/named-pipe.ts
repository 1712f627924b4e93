import { closeSync, constants, openSync, readSync } from "node:fs";

const PATIENCE_MS = 2000;
const PAUSE_MS = 5;

/** What a writer puts into a named pipe, or nothing if no writer turns up. A plain read would wait for ever. */
export function readNamedPipe(path: string): Uint8Array {
  const pipe = openSync(path, constants.O_RDONLY | constants.O_NONBLOCK);
  const deadline = performance.now() + PATIENCE_MS;
  const chunks: Uint8Array[] = [];
  try {
    for (;;) {
      const chunk = readChunk(pipe);
      if (chunk?.length) chunks.push(chunk);
      else if (chunk && (chunks.length || performance.now() > deadline)) return Buffer.concat(chunks);
      else Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, PAUSE_MS);
    }
  } finally {
    closeSync(pipe);
  }
}

/** Empty while there is no writer, and `undefined` while there is one that has yet to write. */
function readChunk(pipe: number): Uint8Array | undefined {
  const buffer = Buffer.alloc(65536);
  try {
    return buffer.subarray(0, readSync(pipe, buffer));
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "EAGAIN") return undefined;
    throw error;
  }
}

import { chmodSync, realpathSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";

/**
 * Replaces existing files. All are written aside first, so that a full disk or a read-only folder
 * changes none of them, and a reader never sees half of one.
 */
export function replaceFiles(contents: Map<string, Uint8Array | string>): void {
  const staged = new Map<string, string>();
  try {
    for (const [path, content] of contents) {
      const target = realpathSync(path);
      const draft = `${target}.${process.pid}.tmp`;
      writeFileSync(draft, content, { flag: "wx" });
      staged.set(draft, target);
      chmodSync(draft, statSync(target).mode);
    }
    for (const [draft, target] of staged) renameSync(draft, target);
  } finally {
    for (const draft of staged.keys()) rmSync(draft, { force: true });
  }
}

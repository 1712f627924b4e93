import { existsSync, mkdtempSync, rmSync, unwatchFile, watchFile, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { cached } from "@nero/project";
import type { PluginContext } from "rollup";

const POLL_MS = 200;
const bells = new Map<string, string>();

/** Makes a build in watch mode run again when a file changes, or is created. */
export function watchInBuild(context: PluginContext, file: string): void {
  const needsBell = context.meta.watchMode && "rolldownVersion" in context.meta && !existsSync(file);
  context.addWatchFile(needsBell ? cached(bells, file, () => bellFor(file)) : file);
}

/**
 * Rolldown cannot watch a file that is not there, and if it watched the folder, its own output would set it off for
 * ever. So it watches a temporary file, which is written to when the real one appears.
 */
function bellFor(file: string): string {
  const folder = mkdtempSync(join(tmpdir(), "nero-watch-"));
  const bell = join(folder, "bell");
  process.once("exit", () => rmSync(folder, { recursive: true, force: true }));
  writeFileSync(bell, "");
  watchFile(file, { interval: POLL_MS, persistent: false }, function ring({ nlink }): void {
    if (!nlink) return;
    unwatchFile(file, ring);
    bells.delete(file);
    writeFileSync(bell, file);
  });
  return bell;
}

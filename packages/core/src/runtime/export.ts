import type { Reader, Site } from "./reader.ts";
import { type Source, store } from "./sources.ts";

/** Reads a variable and stores the result in `target`, unless `barred` matches its name. */
export function exportVariable(
  reader: Reader,
  target: Source | undefined,
  name: string | null,
  site: Site,
  fallback?: unknown,
  barred?: RegExp,
): unknown {
  const value = reader.read(name, site, null, fallback);
  if (
    target &&
    name !== null &&
    !reader.gapIn?.([value]) &&
    !barred?.test(name) &&
    store(target, name, value)
  )
    reader.onExport?.(name, target);
  return value;
}

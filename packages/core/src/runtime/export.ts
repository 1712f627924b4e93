import type { Reader, Site } from "./reader.ts";
import { processEnv, type Source, store } from "./sources.ts";

/** Reads a variable and stores the result in `target`, unless `barred` matches its name. */
export function exportVariable(
  reader: Reader,
  target: Source | undefined,
  name: string | null,
  site: Site,
  fallback?: unknown,
  barred?: RegExp,
  check?: (value: unknown) => void,
): unknown {
  const value = reader.read(name, site, null, fallback, check);
  if (!target || name === null || reader.gapIn?.([value]) || barred?.test(name)) return value;
  const previous = target[name];
  if (store(target, name, value)) reader.onExport?.(name, target, previous);
  return value;
}

/** What a module has changed in the process's variables. */
type Changes = [name: string, previous: unknown, stored: unknown][];

function changesByModule(): Map<string, Changes> {
  const globals = globalThis as Record<symbol, Map<string, Changes>>;
  const key = Symbol.for("nero.exports");
  globals[key] ??= new Map();
  return globals[key];
}

function undo(changes: Changes, target: Source): Source {
  for (const [name, previous, stored] of changes.toReversed()) {
    if (target[name] !== stored) continue;
    if (previous === undefined) delete target[name];
    else target[name] = previous;
  }
  return target;
}

/** The dev server runs a module again after an edit. What its last run exported would win over the edit. */
export function withFreshExports(reader: Reader): Reader {
  const { options, onExport } = reader;
  const module = `${options.file} ${options.section}`;
  const changes: Changes = [];
  undo(changesByModule().get(module) ?? [], processEnv() ?? {});
  changesByModule().set(module, changes);
  reader.onExport = (name, target, previous) => {
    const companion = `${name}_FILE`;
    const path = target[companion];
    onExport?.(name, target, previous);
    changes.push([name, previous, target[name]], [companion, path, target[companion]]);
  };
  return reader;
}

/** A copy of the variables as they were before the dev server's modules exported any. */
export function withoutExports(env: Source): Source {
  return undo([...changesByModule().values()].flat(), { ...env });
}

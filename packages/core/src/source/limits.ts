const MIB = 1024 * 1024;

export const MAX_FILE_BYTES: number = 8 * MIB;
export const MAX_DEPTH = 200;
const MAX_VALUES = 5_000_000;
/** Types and named exports cover every section, and work out again what these have in common. */
export const MAX_REPEATS = 1_000_000;
/** Each computed string has its own limit; this one stops many large ones from filling the heap. */
export const MAX_FOLDED_TEXT: number = 256 * MIB;

/** From this many values on, a config is written to be quick to bundle rather than easy to read. */
export const LARGE_CONFIG = 500;

/** How large a value would be with every alias and ref written out. */
export interface Extent {
  size: number;
  depth: number;
}

export function extentOf(members: Iterable<Extent>): Extent {
  let size = 1;
  let depth = 0;
  for (const member of members) {
    size += member.size;
    depth = Math.max(depth, member.depth);
  }
  return { size, depth: depth + 1 };
}

export function exceededLimit({ size, depth }: Extent): "depth" | "values" | undefined {
  if (depth > MAX_DEPTH) return "depth";
  return size > MAX_VALUES ? "values" : undefined;
}

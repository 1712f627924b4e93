import { posix } from "node:path";
import { encode, type SourceMapSegment } from "@jridgewell/sourcemap-codec";
import { cached } from "../../../basics/collections.ts";
import type { SourceFile } from "../../../source/source-file.ts";
import type { Declaration } from "./index.ts";

/** The start of every map. Only a file that has it is ever replaced or removed. */
export const MAP_MARK = '{"version":3,"x_generator":"Nero",';

/** The source map that leads an editor from each name of a declaration to its key. It holds places, and no YAML. */
export function declarationMap({ text, marks }: Declaration, path: string): string {
  const sources = new Map<SourceFile, number>();
  const segments: SourceMapSegment[][] = [[]];
  let lineStart = 0;
  let lineEnd = text.indexOf("\n");
  for (const { offset, length, at } of marks) {
    for (; lineEnd >= 0 && lineEnd < offset; lineEnd = text.indexOf("\n", lineStart)) {
      segments.push([]);
      lineStart = lineEnd + 1;
    }
    const source = cached(sources, at.source, () => sources.size);
    const { line, column } = at.source.position(at.start);
    const start = offset - lineStart;
    segments
      .at(-1)
      ?.push(
        [start, source, line - 1, column - 1],
        [start + length, source, line - 1, column - 1 + at.end - at.start],
      );
  }
  const names = Array.from(sources.keys(), (source) => posix.relative(posix.dirname(path), source.path));
  const fields = `"file":${JSON.stringify(posix.basename(path))},"sources":${JSON.stringify(names)},"names":[]`;
  return `${MAP_MARK}${fields},"mappings":"${encode(segments)}"}\n`;
}

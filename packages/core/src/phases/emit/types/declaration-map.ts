import { posix } from "node:path";
import type { SourceFile } from "../../../source/source-file.ts";
import type { Declaration } from "./index.ts";

/** The start of every map. Only a file that has it is ever replaced or removed. */
export const MAP_MARK = '{"version":3,"x_generator":"Nero",';

const DIGITS = Buffer.from("ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/");
const [COMMA, SEMICOLON] = [44, 59];
/** Two segments of four numbers, none of which has more than seven digits. */
const MAX_BYTES_PER_MARK = 60;

/** The source map that leads an editor from each name of a declaration to its key. It holds places, and no YAML. */
export function declarationMap({ text, marks }: Declaration, path: string): string {
  const sources = new Map<SourceFile, number>();
  const bytes = Buffer.allocUnsafe(marks.length * MAX_BYTES_PER_MARK + text.length);
  let size = 0;
  function writeNumber(number: number): void {
    let rest = number < 0 ? (-number << 1) | 1 : number << 1;
    do {
      bytes[size++] = DIGITS[(rest & 31) | (rest > 31 ? 32 : 0)] as number;
      rest >>>= 5;
    } while (rest);
  }
  /** Each number is the distance from the one in the segment before. */
  function writeSegment(column: number, source: number, line: number, sourceColumn: number): void {
    if (size && bytes[size - 1] !== SEMICOLON) bytes[size++] = COMMA;
    writeNumber(column);
    writeNumber(source);
    writeNumber(line);
    writeNumber(sourceColumn);
  }

  const last = { offset: 0, source: 0, line: 1, column: 1 };
  let lineEnd = text.indexOf("\n");
  for (const { offset, length, at } of marks) {
    for (; lineEnd >= 0 && lineEnd < offset; lineEnd = text.indexOf("\n", lineEnd + 1)) {
      bytes[size++] = SEMICOLON;
      last.offset = lineEnd + 1;
    }
    const source = sources.get(at.source) ?? sources.set(at.source, sources.size).size - 1;
    const { line, column } = at.source.position(at.start);
    const width = at.end - at.start;
    writeSegment(offset - last.offset, source - last.source, line - last.line, column - last.column);
    writeSegment(length, 0, 0, width);
    last.offset = offset + length;
    last.source = source;
    last.line = line;
    last.column = column + width;
  }
  const names = Array.from(sources.keys(), (source) => posix.relative(posix.dirname(path), source.path));
  const fields = `"file":${JSON.stringify(posix.basename(path))},"sources":${JSON.stringify(names)},"names":[]`;
  return `${MAP_MARK}${fields},"mappings":"${bytes.toString("latin1", 0, size)}"}\n`;
}

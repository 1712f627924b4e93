export interface Position {
  line: number;
  column: number;
}

/** Where something is written: a file, and a range of its text. */
export interface Span {
  source: SourceFile;
  start: number;
  end: number;
}

export interface FileName {
  /** Absolute, with forward slashes. */
  path: string;
  /** The path without any link in it. Includes and root paths start from its folder. */
  realPath?: string;
  /** What messages and generated code call the file: a path relative to the project. */
  name: string;
  /** It is a `*.server.nero.yml`, by its own name or by that of a link on the way to it. */
  isServerOnly?: boolean;
}

/** The text of a config, with `\n` line ends. */
export class SourceFile implements FileName {
  readonly path: string;
  readonly realPath: string;
  readonly name: string;
  readonly isServerOnly: boolean;
  readonly text: string;
  #lineStarts: number[] | undefined;

  constructor({ path, realPath = path, name, isServerOnly = false }: FileName, text: string) {
    this.path = path;
    this.realPath = realPath;
    this.isServerOnly = isServerOnly;
    this.name = name;
    this.text = text.replace(/^\uFEFF+/, "").replace(/\r\n?/g, "\n");
  }

  get #starts(): number[] {
    if (!this.#lineStarts) {
      this.#lineStarts = [0];
      for (let end = this.text.indexOf("\n"); end >= 0; end = this.text.indexOf("\n", end + 1)) {
        this.#lineStarts.push(end + 1);
      }
    }
    return this.#lineStarts;
  }

  span(start: number, end: number = start): Span {
    return { source: this, start, end };
  }

  position(offset: number): Position {
    const starts = this.#starts;
    let low = 0;
    let high = starts.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if ((starts[middle] ?? 0) <= offset) low = middle;
      else high = middle - 1;
    }
    return { line: low + 1, column: offset - (starts[low] ?? 0) + 1 };
  }

  offset({ line, column }: Position): number {
    return (this.#starts[line - 1] ?? this.text.length) + Math.min(column - 1, this.line(line)?.length ?? 0);
  }

  line(number: number): string | undefined {
    const start = this.#starts[number - 1];
    const next = this.#starts[number];
    return start === undefined ? undefined : this.text.slice(start, next && next - 1);
  }
}

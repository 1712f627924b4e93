const RESOLVED = 0;
const DEPTH = 1;

/** What `require` is doing in the program's thread, in memory that the hooks' thread can read. */
export class RequireState {
  readonly cells: Int32Array;

  constructor(cells: Int32Array = new Int32Array(new SharedArrayBuffer(8))) {
    this.cells = cells;
  }

  /** The program is inside a `require`, and answers no message. */
  get isBusy(): boolean {
    return Atomics.load(this.cells, DEPTH) > 0;
  }

  /** A `require` has just looked for a YAML file or for `virtual:nero`. It says so once, since an `import()` may follow. */
  takeResolved(): boolean {
    return Atomics.exchange(this.cells, RESOLVED, 0) > 0;
  }

  whileBusy<Result>(load: () => Result): Result {
    Atomics.add(this.cells, DEPTH, 1);
    try {
      return load();
    } finally {
      Atomics.sub(this.cells, DEPTH, 1);
    }
  }

  noteResolved(): void {
    Atomics.store(this.cells, RESOLVED, 1);
    queueMicrotask(() => Atomics.store(this.cells, RESOLVED, 0));
  }
}

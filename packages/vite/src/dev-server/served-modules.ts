import { type Compiled, tryOr } from "@nero/project";
import { compileModule, type Host, RUNTIME_ID } from "@nero/rollup/hooks";

/** Remembers what one environment of the dev server last heard of each config. */
export class ServedModules {
  readonly #host: Host;
  /** `undefined` stands for a module that failed, or whose clients may differ. */
  readonly #outputs = new Map<string, string | undefined>();

  readonly #onCompiled: (id: string, compiled: Compiled) => void;

  constructor(host: Host, onCompiled: (id: string, compiled: Compiled) => void) {
    this.#onCompiled = onCompiled;
    this.#host = host;
  }

  /** A module was compiled for a request. */
  note(id: string, compiled: Compiled | undefined): void {
    const output = compiled && this.#fingerprint(id, compiled);
    this.#outputs.set(id, !this.#outputs.has(id) || this.#outputs.get(id) === output ? output : undefined);
  }

  /** Compiles a module after an edit, and says whether the environment has to hear of it. */
  refresh(id: string): boolean {
    const previous = this.#outputs.get(id);
    // If it fails, the update makes the environment ask for the module, and that request reports the error.
    const output = tryOr(undefined, () => this.#fingerprint(id, compileModule(this.#host, id)));
    this.#outputs.set(id, output);
    return output === undefined || output !== previous;
  }

  #fingerprint(id: string, compiled: Compiled): string {
    this.#onCompiled(id, compiled);
    return compiled.emit({ runtime: RUNTIME_ID, omitPositions: true });
  }
}

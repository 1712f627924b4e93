import { emitModule, type Program } from "@nero/core";
import { type Context, compileModule, type Host, parseId, RUNTIME_ID } from "@nero/rollup/internal";

/** Remembers what each environment of the dev server last heard of each config. */
export class ServedModules {
  readonly #host: Host;
  /** `undefined` stands for a module that failed, or whose clients may differ. */
  readonly #outputs = new WeakMap<object, Map<string, string | undefined>>();

  constructor(host: Host) {
    this.#host = host;
  }

  /** A module was compiled for a request. */
  note(context: Context, id: string, program: Program | undefined): void {
    const outputs = this.#outputsOf(context);
    const output = program && this.#fingerprint(program);
    outputs.set(id, !outputs.has(id) || outputs.get(id) === output ? output : undefined);
  }

  /** Compiles a module after an edit, and says whether its environment has to hear of it. */
  refresh(context: Context, id: string): boolean {
    const outputs = this.#outputsOf(context);
    const previous = outputs.get(id);
    let output: string | undefined;
    try {
      output = this.#fingerprint(
        compileModule(this.#host, context, id, this.#host.project.read(parseId(id).file)),
      );
    } catch {
      // The update makes the environment ask for the module, and that request reports the error.
    }
    outputs.set(id, output);
    return output === undefined || output !== previous;
  }

  #outputsOf(context: Context): Map<string, string | undefined> {
    const { environment } = context as { environment: object };
    const outputs = this.#outputs.get(environment) ?? new Map<string, string | undefined>();
    this.#outputs.set(environment, outputs);
    return outputs;
  }

  #fingerprint(program: Program): string {
    return emitModule(program, { runtime: RUNTIME_ID, omitPositions: true });
  }
}

import { type Compiled, cached, type Target } from "@nero/core";
import type { Root } from "./options/options.ts";

interface Way {
  target: Target;
  root?: Root;
}

/** What is known of one config. */
interface Entry {
  inputs: Set<string>;
  roots: Set<Root | undefined>;
  modules: Map<string, Compiled>;
}

/** What a project has compiled so far, and which files that took. */
export class History {
  /** The configs that have been imported, inside the project's folder or not. */
  readonly files: Set<string> = new Set();
  /** Grows whenever what the configs hold may have changed. */
  revision = 0;
  readonly #records = new Map<string, Entry>();

  /** The last outcome of each way in which a config was compiled. */
  get modules(): Compiled[] {
    return [...this.#records.values()].flatMap(({ modules }) => [...modules.values()]);
  }

  record(file: string, way: Way, compile: () => Compiled): Compiled {
    const { roots, modules } = this.#recordOf(file);
    this.files.add(file);
    roots.add(way.root);
    const compiled = compile();
    if (!modules.has(keyOf(way))) this.revision++;
    modules.set(keyOf(way), compiled);
    return compiled;
  }

  last(file: string, way: Way): Compiled | undefined {
    return this.#records.get(file)?.modules.get(keyOf(way));
  }

  rootsOf(file: string): ReadonlySet<Root | undefined> {
    return this.#recordOf(file).roots;
  }

  /** The files that a config has read or looked for: itself, what it includes, and what links lead to. */
  inputsOf(file: string): Set<string> {
    return this.#recordOf(file).inputs;
  }

  readersOf(file: string): string[] {
    return [...this.#records].flatMap(([config, { inputs }]) => (inputs.has(file) ? config : []));
  }

  outdate(configs: Iterable<string>): void {
    for (const file of configs) {
      this.#records.get(file)?.modules.clear();
      this.revision++;
    }
  }

  #recordOf(file: string): Entry {
    return cached(this.#records, file, () => ({
      inputs: new Set([file]),
      roots: new Set(),
      modules: new Map(),
    }));
  }
}

function keyOf({ target, root }: Way): string {
  return `${target} ${root}`;
}

// Records what happens while a config is evaluated, so that nothing has to work it out a second time.
import type { Variable } from "../model/value.ts";
import type { NamedSource } from "../runtime/named-source.ts";
import type { Reader, Site } from "../runtime/reader.ts";
import { hostEnv, lookUp } from "../runtime/sources.ts";

/** One variable, as one tag has read it. */
export interface Reading {
  variable: Variable;
  /** The names that were looked up, in order: key aliases and former names too. */
  asked: string[];
  /** Absent if none of them is set. */
  found?: { name: string; text: string; source: NamedSource };
}

export class Trace {
  readonly readings: Reading[] = [];
  /** The sources that were asked, the first of which wins. */
  readonly sources: NamedSource[];
  readonly #branches = new Map<string, number>();
  readonly #file: string;

  /** Listens to a reader that has these sources. */
  constructor(reader: Reader, sources: NamedSource[]) {
    const { find, onExport } = reader;
    const exported = new Set<string>();
    this.sources = sources;
    this.#file = reader.options.file;
    reader.onExport = (name, target, previous) => {
      onExport?.(name, target, previous);
      if (target[name] !== previous) exported.add(name);
    };
    reader.find = (name, isSet) => {
      const reading = this.readings.at(-1);
      reading?.asked.push(name);
      const values = find(name, isSet);
      if (!reading || !values) return values;
      const other = values === hostEnv() ? "__NERO_ENV__" : `the file that ${name}_FILE names`;
      const source = sources.find((source) => source.values === values) ?? { name: other, values };
      const isExported = exported.has(name) && source === sources[0];
      reading.found = {
        name,
        text: lookUp(values, name) as string,
        source: isExported ? { name: "an !env/export", values } : source,
      };
      return values;
    };
  }

  /** The look-ups from now on are for this variable. */
  startReading(variable: Variable): void {
    this.readings.push({ variable, asked: [] });
  }

  noteBranch(site: Site, branch: number): void {
    this.#branches.set(this.positionOf(site), branch);
  }

  /** The branch that the `!if` or `!case` at a position took. */
  branchAt(position: string): number | undefined {
    return this.#branches.get(position);
  }

  /** Tags copy the values that they get, so a tag is known by where it is written. */
  positionOf([, line, column, , file = this.#file]: Site): string {
    return `${file}:${line}:${column}`;
  }
}

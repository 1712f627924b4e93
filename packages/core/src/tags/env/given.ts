import * as problems from "../../issues/catalogue.ts";
import { nearest } from "../../issues/nearest.ts";
import type { TagUse } from "../../model/tag-use.ts";
import type { Mapping, Value } from "../../model/value.ts";
import { asWritten, constantOf } from "../../model/values.ts";

/** What a file gives for the keys of one rule. Whatever does not fit is refused at the key's own line. */
export class Given {
  readonly use: TagUse;
  /** The tag's word for its type. */
  readonly format: string;
  readonly #map: Mapping;
  readonly #first: string;

  constructor(use: TagUse, format: string, map: Mapping, first: string) {
    this.use = use;
    this.format = format;
    this.#map = map;
    this.#first = first;
  }

  refuse(usage: string, key: string = this.#first): never {
    this.use.misused(usage, this.#map.keys?.get(key));
  }

  has(key: string): boolean {
    return this.#map.entries.has(key);
  }

  value(key: string): Value | undefined {
    return this.#map.entries.get(key);
  }

  text(key: string): string {
    return this.#textOf(this.value(key), key);
  }

  /** A list, or one text that stands for a list of one. */
  texts(key: string): string[] {
    const value = this.value(key);
    return (value?.kind === "list" && value.items.length ? value.items : [value]).map((item) =>
      this.#textOf(item, key),
    );
  }

  choice<Option>(key: string, options: Record<string, Option>, others = ""): Option {
    const [text, names] = [this.text(key), Object.keys(options)];
    if (names.includes(text)) return options[text] as Option;
    const meant = nearest(text, names);
    const usage = `needs "${key}" to be one of ${names.join(", ")}${others}${meant ? `. The nearest is ${meant}` : ""}`;
    const problem = problems.wrongArguments(this.use.name, usage);
    return this.use.fail(problems.fixable(problem, { written: text, meant }), this.#map.keys?.get(key));
  }

  #textOf(value: Value | undefined, key: string): string {
    if (value?.kind === "list" && key === "pattern")
      this.refuse('needs quotes around a "pattern" that starts with [', key);
    if (value?.kind !== "literal" || value.value === null || value.value === "")
      this.refuse(`needs a constant for "${key}"`, key);
    // Errors show rules. Those of a variable that stands inside a `!secret` are still only rules.
    if (value.holdsServerOnly && !this.use.hiddenBy)
      this.refuse(`shows "${key}" in its errors, so that cannot be a secret`, key);
    return String(constantOf(asWritten(value)));
  }
}

// Not all that is private is a secret: PORT=3000 is in many bundles by chance. This finds the texts that are.

import {
  addNew,
  type Compiled,
  constantName,
  hasPrivateName,
  isCollection,
  isSensitiveName,
  type KeyPath,
  membersOf,
  type NamedSource,
  type Probe,
  pathText,
  type Reading,
  reachable,
  type Span,
  type Value,
  type Variable,
} from "@nero/core";
import { credentialsIn, tellingPartsOf, textsIn } from "./credentials.ts";

export const MIN_LENGTH = 8;

/** A key of a config, and the variable that it has its value from. */
export interface Holder {
  at: Span;
  path: string;
  variable?: string;
}

export interface Sensitive extends Holder {
  text: string;
}

/** The texts that one config holds, with the variables that it would have. */
export class ConfigTexts {
  /** Of any length, and whether or not a public value holds them too. */
  readonly sensitive: Sensitive[] = [];
  /** The variables whose values would be sensitive. */
  readonly unset: Holder[] = [];
  readonly #compiled: Compiled;
  readonly #probe: Probe;
  readonly #readings: Map<Variable, Reading>;
  readonly #seen = new Set<Value>();

  constructor(compiled: Compiled, sources: NamedSource[]) {
    const { root, source } = compiled;
    this.#compiled = compiled;
    this.#probe = compiled.probe(sources);
    this.#readings = new Map(this.#probe.trace.readings.map((reading) => [reading.variable, reading]));
    const mayHoldAny = (value: Value): boolean => !!value.holdsServerOnly || source.isServerOnly;
    for (const [value, holder, inSecret] of leavesOf(root, source.span(0), mayHoldAny)) {
      this.#searchInputs(value, holder);
      const [variable] = value.variables ?? [];
      for (const text of textsIn(this.#probe.dataOf(value.asArgument ?? value))) {
        const found = [
          ...(inSecret ? [text.trim()] : []),
          ...(isMeantToShow(value) ? [] : credentialsIn(text)),
        ];
        for (const part of found) this.sensitive.push({ ...holder, variable, text: part });
      }
    }
  }

  /** What a browser gets, each with its key: the values, and the constants that it computes them from. */
  get public(): Sensitive[] {
    const { publicView, source } = this.#compiled;
    if (source.isServerOnly || publicView.serverOnly) return [];
    const seen = new Set<Value>();
    return leavesOf(publicView, source.span(0), () => true).flatMap(([leaf, holder]) => {
      const data = [this.#probe.dataOf(leaf), ...constantsIn(leaf, seen)];
      return textsIn(data, true).map((text) => ({ ...holder, text }));
    });
  }

  /** Goes through what a value is made from. */
  #searchInputs(leaf: Value, holder: Holder): void {
    const pending = [leaf];
    for (let value = pending.pop(); value; value = pending.pop()) {
      if (!value.holdsServerOnly || !addNew(this.#seen, value)) continue;
      if (value.kind === "literal" && value.inSecret && typeof value.value === "string")
        this.sensitive.push({ ...holder, text: value.value.trim() });
      if (value.kind === "variable") this.#searchVariable(value, holder);
      // Inside a `!secret`, a variable's name and a piece such as "https://" are no secrets of their own.
      const isSyntax = (input: Value): boolean =>
        !!value?.inSecret &&
        input.kind === "literal" &&
        !input.inputs &&
        (value.kind === "variable"
          ? input === value.name
          : value.kind === "call" || value.kind === "literal");
      for (const input of value.kind === "literal" ? (value.inputs ?? []) : membersOf(value))
        if (!isSyntax(input)) pending.push(input);
    }
  }

  #searchVariable(variable: Variable, holder: Holder): void {
    const reading = this.#readings.get(variable) ?? this.#unreadVariable(variable);
    const [name] = reading.asked.slice(-1);
    if (name === undefined || (variable.sensitive === false && !variable.inSecret)) return;
    const own = { ...holder, variable: hasPrivateName(variable) ? undefined : constantName(variable) };
    const text = reading.found?.text.trim();
    const isPrivate = !this.#compiled.publicNames.test(name);
    const isSecret =
      variable.inSecret || (isPrivate && (variable.sensitive ?? reading.asked.some(isSensitiveName)));
    if (!text && isSecret) this.unset.push(own);
    if (!text) return;
    // JSON and lists reach a page in their parts.
    const data = isSecret ? this.#probe.dataOf(variable) : undefined;
    const members = variable.format === "json" && !variable.inSecret ? tellingPartsOf(data) : textsIn(data);
    for (const part of [...(isSecret ? [text, ...members] : []), ...(isPrivate ? credentialsIn(text) : [])])
      this.sensitive.push({ ...own, text: part });
  }

  /** A variable in a branch that is not taken, or one that a custom tag converts, has a value to look for all the same. */
  #unreadVariable(variable: Variable): Reading {
    const { dataOf, trace } = this.#probe;
    dataOf({ ...variable, coercer: undefined, checks: undefined, fallback: undefined, export: undefined });
    return trace.readings.at(-1) as Reading;
  }
}

/** The values that are no lists or mappings, each at the first key that has it. */
function leavesOf(
  root: Value,
  start: Span,
  enters: (value: Value) => boolean,
): [Value, Holder, inSecret: boolean][] {
  const leaves: [Value, Holder, boolean][] = [];
  const seen = new Set<Value>();
  function visit(value: Value, at: Span, parent: KeyPath, isInSecret: boolean): void {
    const inSecret = isInSecret || !!value.inSecret;
    if (!(inSecret || enters(value)) || !addNew(seen, value)) return;
    if (!isCollection(value)) leaves.push([value, { at, path: pathText(parent) }, inSecret]);
    else if (value.kind === "list")
      for (const [key, item] of value.items.entries()) visit(item, at, { parent, key }, inSecret);
    else
      for (const [key, member] of value.entries)
        visit(member, value.keys?.get(key) ?? at, { parent, key }, inSecret);
  }
  visit(root, start, undefined, false);
  return leaves;
}

function constantsIn(leaf: Value, seen: Set<Value>): unknown[] {
  const parts = reachable([leaf], (part) => membersOf(part).filter((member) => addNew(seen, member)));
  return parts.flatMap((part) => (part.kind === "literal" ? [part.value] : []));
}

function isMeantToShow({ asArgument, ...value }: Value): boolean {
  const own = asArgument ?? value;
  return own.kind === "variable" && own.sensitive === false;
}

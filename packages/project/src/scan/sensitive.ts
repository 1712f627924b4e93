// Not all that is private is a secret: PORT=3000 is in many bundles by chance. This finds the texts that are.
import {
  type Compiled,
  constantName,
  isCollection,
  type KeyPath,
  membersOf,
  type NamedSource,
  type Probe,
  pathText,
  type Span,
  type Value,
} from "@nero/core";
import { addNew } from "../add-new.ts";

export const MIN_LENGTH = 8;
const SENSITIVE_NAME =
  /(?:^|[^a-z\d])(?:SECRET|KEY|TOKEN|PASSWORD|PASS|CREDENTIALS|PRIVATE|SALT)(?:[^a-z]|$)/i;

/** A key of a config, and the variable that it has its value from. */
export interface Holder {
  at: Span;
  path: string;
  variable?: string;
}

export interface Sensitive extends Holder {
  text: string;
}

export function isSensitiveName(name: string): boolean {
  return SENSITIVE_NAME.test(name);
}

/** The texts that one config holds, with the variables that it would have. */
export class ConfigTexts {
  /** Of any length, and whether or not a public value holds them too. */
  readonly sensitive: Sensitive[] = [];
  /** The variables whose values would be sensitive. */
  readonly unset: Holder[] = [];
  readonly #compiled: Compiled;
  readonly #probe: Probe;
  readonly #seen = new Set<Value>();

  constructor(compiled: Compiled, sources: NamedSource[]) {
    const { root, source } = compiled;
    this.#compiled = compiled;
    this.#probe = compiled.probe(sources);
    const mayHoldAny = (value: Value): boolean => !!value.holdsServerOnly || source.isServerOnly;
    for (const [value, holder, inSecret] of leavesOf(root, source.span(0), mayHoldAny)) {
      this.#searchInputs(value, holder);
      const [variable] = value.variables ?? [];
      for (const text of textsIn(this.#probe.dataOf(value.asArgument ?? value))) {
        const found = [...(inSecret ? [text.trim()] : []), ...credentialsIn(text)];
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
      if (!value.holdsServerOnly || this.#seen.has(value)) continue;
      this.#seen.add(value);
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

  #searchVariable(variable: Extract<Value, { kind: "variable" }>, holder: Holder): void {
    const { dataOf, reader } = this.#probe;
    const name = dataOf(variable.name);
    if (typeof name !== "string") return;
    const own = { ...holder, variable: variable.site[3] ? undefined : constantName(variable) };
    const text = (reader.read(name, variable.site, null, null) as string | null)?.trim();
    const isPrivate = !this.#compiled.publicNames.test(name);
    const isSensitive = variable.inSecret || (isPrivate && isSensitiveName(name));
    if (!text && isSensitive) this.unset.push(own);
    if (!text) return;
    // JSON and lists reach a page in their parts.
    const data = isSensitive ? dataOf(variable) : undefined;
    const members = variable.format === "json" && !variable.inSecret ? tellingPartsOf(data) : textsIn(data);
    const parts = isSensitive ? [text, ...members] : [];
    for (const part of [...parts, ...(isPrivate ? credentialsIn(text) : [])])
      this.sensitive.push({ ...own, text: part });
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
    if (seen.has(value) || !(inSecret || enters(value))) return;
    seen.add(value);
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
  const parts = [leaf];
  for (const part of parts)
    for (const member of membersOf(part)) if (addNew(seen, member)) parts.push(member);
  return parts.flatMap((part) => (part.kind === "literal" ? [part.value] : []));
}

function textsIn(data: unknown, withNumbers = false): string[] {
  const found = new Set([data]);
  for (const item of found) {
    if (item instanceof URL) found.add(item.href);
    else if (item && typeof item === "object")
      for (const member of Symbol.iterator in item ? (item as Iterable<unknown>) : Object.values(item))
        found.add(member);
  }
  return [...found]
    .filter((item) => typeof item === "string" || (withNumbers && typeof item === "number"))
    .map(String);
}

/** Much in a JSON key file is no secret, such as "service_account". The whole is, and so are members named like one. */
function tellingPartsOf(data: unknown): string[] {
  const parts: string[] = [];
  const whole = JSON.stringify(data, (key, value) => {
    if (isSensitiveName(key.replace(/(?=[A-Z][a-z])/g, "_"))) parts.push(...textsIn(value));
    return value;
  });
  return [whole ?? "", ...parts, ...(Array.isArray(data) || typeof data === "string" ? textsIn(data) : [])];
}

/** A URL that has a password, and that password. A stock one such as `postgres:postgres` is in many bundles by chance. */
export function credentialsIn(text: string): string[] {
  const [, scheme = "", user, password] = /^([\w+.:-]+):\/\/([^/:@]*):([^/]+)@/.exec(text) ?? [];
  if (!password) return [];
  let decoded = password;
  try {
    decoded = decodeURIComponent(password);
  } catch {
    // It has a plain %.
  }
  const isStock = [user, scheme, "password"].includes(decoded);
  return [text, ...(isStock ? [] : [password, decoded])];
}

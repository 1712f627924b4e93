// What logs, `$masked` and `nero explain` may show of a server-only value.

import { cached, reachable } from "../basics/collections.ts";
import { MASK } from "../runtime/mask-logs.ts";
import { isFromSensitive, isSensitiveName } from "./sensitivity.ts";
import { typeOf } from "./types.ts";
import type { Type, Value } from "./value.ts";
import { asArgument, literal, membersOf, namesOf, unknown, withMembers } from "./values.ts";

/** Remembers its answers, because many values share their inputs. */
export class Masking {
  readonly #sensitive = new Map<Value, boolean>();
  readonly #sensitiveByItself = new Map<Value, boolean>();
  readonly #views = { open: new Map<Value, Value>(), hidden: new Map<Value, Value>() };

  /** A variable that one tag of these configs calls sensitive, or reads inside a `!secret`, is so for all of them. */
  constructor(configs: Value[]) {
    const values = reachable(
      configs,
      (value) => value.holdsServerOnly && membersOf(value).filter((member) => member.holdsServerOnly),
    );
    const variables = values.filter((value) => value.kind === "variable");
    const names = new Set(variables.flatMap((one) => (one.sensitive || one.inSecret ? namesOf(one) : [])));
    for (const one of variables)
      if (namesOf(one).some((name) => names.has(name))) this.#sensitive.set(one, true);
  }

  isSensitive(value: Value): boolean {
    return isFromSensitive(value, this.#sensitive);
  }

  /**
   * A number, a bool, an enum member or a variable with `sensitive: false`, into which nothing sensitive went. A constant
   * has only its key to go by.
   */
  isHarmless(value: Value, key: string, type: Type = typeOf(value)): boolean {
    if (this.isSensitive(value) || (value.kind === "literal" && isSensitiveName(key))) return false;
    const isSimple = type.every((part) =>
      typeof part === "string"
        ? ["number", "bigint", "boolean", "null"].includes(part)
        : part.kind === "exact",
    );
    return isSimple || this.#isDeclaredOpen(asArgument(value));
  }

  #isDeclaredOpen(value: Value): boolean {
    if (value.kind !== "variable" || value.sensitive !== false) return false;
    return !value.fallback?.holdsServerOnly || this.isHarmless(value.fallback, "");
  }

  /** A value with a mask for each server-only part that is not harmless. `isHidden`: it lies in something server-only. */
  viewOf(value: Value, isHidden: boolean, key = ""): Value {
    if (!isHidden && !value.holdsServerOnly) return value;
    if (value.isSample) return unknown();
    const hides = isHidden || !!value.serverOnly;
    // The keys of a secret may be secret too.
    const isTakenApart =
      value.kind === "mapping" ? value.serverOnly?.kind !== "secret" : value.kind === "list" && !hides;
    if (!isTakenApart) return this.isHarmless(value, key) ? value : this.#maskOf(value);
    return cached(this.#views[hides ? "hidden" : "open"], value, () =>
      withMembers(value, (member, name) => this.viewOf(member, hides, name)),
    );
  }

  /** What another tag has made sensitive may be harmless in a section without that tag, so its type is left open. */
  #maskOf(value: Value): Value {
    const mayBeShown = this.isSensitive(value) && !isFromSensitive(value, this.#sensitiveByItself);
    return mayBeShown ? { ...literal(MASK), type: ["unknown"] } : literal(MASK);
  }
}

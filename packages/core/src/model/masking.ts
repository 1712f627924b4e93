// What logs, `$masked` and `nero explain` may show of a server-only value.
import { MASK } from "../runtime/mask-logs.ts";
import { isFromSensitive, isSensitiveName } from "./sensitivity.ts";
import { typeOf } from "./types.ts";
import type { Type, Value } from "./value.ts";
import { asArgument, literal, unknown, withMembers } from "./values.ts";

/** Remembers its answers, because many values share their inputs. */
export class Masking {
  readonly #sensitive = new Map<Value, boolean>();
  readonly #views = { open: new Map<Value, Value>(), hidden: new Map<Value, Value>() };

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
    if (!isTakenApart) return this.isHarmless(value, key) ? value : literal(MASK);
    const views = this.#views[hides ? "hidden" : "open"];
    const view = views.get(value) ?? withMembers(value, (member, name) => this.viewOf(member, hides, name));
    views.set(value, view);
    return view;
  }
}

// A browser is spared the reader and its error table where there is no more than one thing to report.

import { tryOr } from "../../basics/try-or.ts";
import type { Program } from "../../model/program.ts";
import { instantiate } from "../../model/runtime-calls.ts";
import type { Value, Variable } from "../../model/value.ts";
import { constantName, isComputed, namesOf } from "../../model/values.ts";
import { type Coercer, coerce } from "../../runtime/coercers.ts";
import type { NeroError } from "../../runtime/error.ts";
import { createReader } from "../../runtime/reader.ts";
import { toLiteral } from "./literal.ts";

/** Stands for the problem. */
const PLACEHOLDER = "<<problem>>";

/** The variables with a constant name and fallback: all that stay text, and one more if nothing else can fail. */
export function readerlessVariables({ target, suffix, order }: Program, isDev: boolean): Set<Value> {
  if (target !== "client" || suffix) return new Set();
  const computed = order.filter((value) => !value.isConstant && isComputed(value));
  const found = new Set(computed.filter((value) => isSelfContained(value) && !value.coercer));
  const [lone, second] = computed.filter((value) => !found.has(value));
  // In dev, the reader also says which line of `.env` is at fault.
  if (lone && !second && !isDev && isSelfContained(lone) && parsesItsFallback(lone)) found.add(lone);
  return found;
}

function isSelfContained(value: Value): value is Variable {
  if (value.kind !== "variable" || !value.fallback?.isConstant || value.checks) return false;
  const [name, former] = namesOf(value);
  // Only the reader tells a variable such as `constructor` from what every object inherits.
  return name !== undefined && former === undefined && !(name in {});
}

/** Whether the fallback can stand in for the variable's text, with no error of its own. */
function parsesItsFallback({ coercer, fallback }: Variable): boolean {
  if (!coercer || coercer.custom || fallback?.kind !== "literal" || typeof fallback.value === "object")
    return false;
  const instance = instantiate<Coercer>(coercer);
  return !instance.keepsSpaces && tryOr(undefined, () => coerce(instance, fallback.value)) !== undefined;
}

/** Code for a function from a variable's problem to the error's fields. They are the reader's own, worked out now. */
export function errorFields(variable: Variable, { source, section }: Program): string {
  const reader = createReader(undefined, { file: source.name, section });
  reader.report("invalid-variable", variable.site, PLACEHOLDER, constantName(variable));
  try {
    return reader.finish() as never;
  } catch (error) {
    const { message, issues } = error as NeroError;
    return `(problem) => (${toLiteral({ message, issues }).replaceAll(PLACEHOLDER, '" + problem + "')})`;
  }
}

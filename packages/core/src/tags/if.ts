import * as problems from "../issues/catalogue.ts";
import { ofComputed } from "../model/secrecy.ts";
import type { TagUse } from "../model/tag-use.ts";
import { isNullable, typeOf, union } from "../model/types.ts";
import type { Choice, Value } from "../model/value.ts";
import { asArgument, literal, variablesOf } from "../model/values.ts";
import { holds } from "../runtime/derive.ts";

const USAGE = "takes [condition, then] or [condition, then, else]";

export function conditional(use: TagUse): Value {
  const { original } = use;
  const [written, whenOn, otherwise = literal(null), extra] = original.kind === "list" ? original.items : [];
  if (!written || !whenOn || extra) use.misused(USAGE);
  const condition = asArgument(written);
  if (isAlwaysOnAsText(condition)) use.warn(problems.textCondition());
  if (condition.isConstant) {
    const taken = condition.kind !== "literal" || holds(condition.value) ? whenOn : otherwise;
    // Types do not depend on a condition's value.
    return use.scope.isOutline ? { ...taken, type: union(typeOf(whenOn), typeOf(otherwise)) } : taken;
  }

  const choice = (on: Value, off: Value): Choice => ({
    kind: "choice",
    site: use.site(`!${use.name}`),
    condition,
    whenOn: on,
    otherwise: off,
    type: union(typeOf(on), typeOf(off)),
    variables: variablesOf([condition, on, off]),
    isConstant: false,
    size: Math.max(on.size, off.size),
    depth: Math.max(on.depth, off.depth),
    ...ofComputed([original], use.hiddenBy),
  });
  const differs = whenOn.asArgument ?? otherwise.asArgument;
  return {
    ...choice(whenOn, otherwise),
    asArgument: differs && choice(asArgument(whenOn), asArgument(otherwise)),
  };
}

/** Text is never off, not even "false". A variable that may be `null` asks whether it is set. */
function isAlwaysOnAsText(condition: Value): boolean {
  if (condition.kind === "literal")
    return typeof condition.value === "string" && /^(false|no|off)$/i.test(condition.value);
  return (
    condition.kind === "variable" &&
    condition.format === "string" &&
    !condition.coercer &&
    !isNullable(condition)
  );
}

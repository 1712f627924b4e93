// The fallback of a tag that reads a variable.

import { cached } from "../../basics/collections.ts";
import * as problems from "../../issues/catalogue.ts";
import { checkOf, instantiate } from "../../model/runtime-calls.ts";
import { restricted } from "../../model/secrecy.ts";
import type { TagUse } from "../../model/tag-use.ts";
import { isNullable, typeOf, union } from "../../model/types.ts";
import type { Helper, Literal, Rules, Type, TypePart, Value } from "../../model/value.ts";
import {
  asWritten,
  constantOf,
  isCollection,
  literal,
  losesDigits,
  membersOf,
  withBranches,
  withMembers,
} from "../../model/values.ts";
import { type Coercer, coerce } from "../../runtime/coercers.ts";

/** How a variable's text becomes a value. Without a coercer it stays text. */
export interface Conversion {
  type: Type;
  coercer?: Helper;
  /** A number or boolean in the fallback counts as it is written. */
  wantsText?: boolean;
  /** The text that a number in the fallback stands for, if the tag knows better than the file. */
  respelt?(fallback: Literal): string | undefined;
}

/** A constant fallback that cannot work is an error now, not on the day that it is first needed. */
export function checkFallback(
  written: Value,
  { coercer, wantsText, respelt }: Conversion,
  { checks }: Rules,
  use: TagUse,
): Value {
  // Where a number is wanted, only a leading zero is in doubt: it may be meant as octal.
  const doubtful = !coercer && losesDigits(written) ? written : octalLikeIn(written);
  if (!wantsText && doubtful) use.warn(problems.lostDigits(String(constantOf(asWritten(doubtful)))));
  else if (!coercer && isRespelt(written)) use.warn(problems.changedNumber());
  const fallback = coercer ? forCoercer(written, coercer, { wantsText, respelt }, use) : written;
  const value = fallback.isConstant && !coercer?.custom ? constantOf(fallback) : null;
  try {
    if (value !== null) checkOf(checks)(coercer ? coerce(instantiate<Coercer>(coercer), value) : value);
  } catch (error) {
    const { message } = error as Error;
    // Such as `localhost:3000`, which passes for a URL in most places.
    if (coercer?.name === "uriText" && !checks && URL.canParse(String(value)))
      use.warn(problems.unusableFallback(use.name, message));
    else
      use.misused(
        `has a fallback that ${message}`,
        use.original.kind === "mapping" ? use.original.keys?.get("fallback") : undefined,
      );
  }
  return fallback;
}

function forCoercer(
  written: Value,
  coercer: Helper,
  { wantsText, respelt }: Omit<Conversion, "type">,
  use: TagUse,
): Value {
  if (coercer.name === "duration") return withUnit(written, use);
  const spelling = written.kind === "literal" ? respelt?.(written) : undefined;
  if (spelling) return { ...written, ...literal(spelling) };
  if (!wantsText) return written;
  return coercer.custom ? asWritten(written) : membersAsWritten(asWritten(written));
}

/** A bare number is no duration, but one that another duration has given is in milliseconds. */
function withUnit(fallback: Value, use: TagUse): Value {
  if (fallback.kind === "choice") return withBranches(fallback, (branch) => withUnit(branch, use));
  if (!isDuration(fallback)) return fallback;
  return use.defer(
    { name: "inMilliseconds" },
    [fallback],
    isNullable(fallback) ? ["string", "null"] : ["string"],
  );
}

function isDuration(value: Value): boolean {
  if (value.kind === "variable") return value.coercer?.name === "duration";
  // A ref with a variable key, or a value that passes through a call to become server-only.
  if (value.kind === "call")
    return (
      (value.helper.name === "dig" || value.helper.name === "follow") && isDuration(value.args[0] as Value)
    );
  return isCollection(value)
    ? membersOf(value).some(isDuration)
    : value.kind === "choice" && value.branches.some(isDuration);
}

/** A number such as `4848e1`, or one with more digits than it can keep. The variable itself would be text. */
function isRespelt(value: Value): boolean {
  return (
    value.kind === "literal" &&
    typeof value.value === "number" &&
    /^[-+]?(?:\d+e|\d{16})/i.test(`${value.text}`.replace(".", "")) &&
    String(value.value) !== value.text
  );
}

/** Many tags may share one fallback, which should still be searched and emitted once. */
const octalLikes = new WeakMap<Value, Value | undefined>();
const writtenCopies = new WeakMap<Value, Value>();

function octalLikeIn(value: Value): Value | undefined {
  if (value.kind === "literal")
    return /^[-+]?0\d/.test(value.text ?? "") && losesDigits(value) ? value : undefined;
  if (isCollection(value) && !octalLikes.has(value))
    octalLikes.set(value, membersOf(value).map(octalLikeIn).find(Boolean));
  return octalLikes.get(value);
}

function membersAsWritten(value: Value): Value {
  if (!isCollection(value)) return value;
  return cached(writtenCopies, value, () =>
    restricted(withMembers(value, asWritten), value.serverOnly, value.inSecret),
  );
}

/** A coercer converts the fallback too, unless that is `null`. An `envTag` takes any object as it is. */
export function typeWith(fallback: Value, { type, coercer }: Conversion): Type {
  if (!coercer) return union(type, typeOf(fallback));
  const or = coercer.custom ? typeOf(fallback).filter(mayBeObject) : [];
  const own = type.map((part) =>
    or.length && typeof part === "object" && part.kind === "result" ? { ...part, or } : part,
  );
  return union(own, isNullable(fallback) ? ["null"] : []);
}

function mayBeObject(part: TypePart): boolean {
  return typeof part === "string"
    ? ["Date", "URL", "strings", "query", "unknown"].includes(part)
    : part.kind !== "exact";
}

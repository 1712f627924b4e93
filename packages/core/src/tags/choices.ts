// `!if` and `!case`.
import * as problems from "../issues/catalogue.ts";
import { names } from "../issues/problem.ts";
import { isQuotable, ofComputed } from "../model/secrecy.ts";
import { isFromSensitive, isSensitiveName } from "../model/sensitivity.ts";
import type { TagUse } from "../model/tag-use.ts";
import { isNullable, typeOf, typeOfAll } from "../model/types.ts";
import type { Choice, Mapping, Type, Value } from "../model/value.ts";
import {
  asArgument,
  asWritten,
  isCollection,
  isJsonScalar,
  literal,
  variablesOf,
  withBranches,
} from "../model/values.ts";
import { caseKey, holds } from "../runtime/derive.ts";

/** The position of the branch that a constant condition takes. With `keys` it is a `!case`, whose else comes last. */
export function branchFor(condition: Value, keys?: string[]): number | undefined {
  if (!condition.isConstant) return undefined;
  if (!keys) return Number(condition.kind === "literal" && !holds(condition.value));
  const subject = asWritten(asArgument(condition));
  const index = subject.kind === "literal" ? keys.indexOf(caseKey(subject.value)) : -1;
  return index < 0 ? keys.length : index;
}

export function conditional(use: TagUse): Value {
  const [written, whenOn, otherwise = literal(null), extra] =
    use.original.kind === "list" ? use.original.items : [];
  if (!written || !whenOn || extra) use.misused("takes [condition, then] or [condition, then, else]");
  const condition = asArgument(written);
  if (isAlwaysOnAsText(condition)) use.warn(problems.textCondition());
  return choice(use, { condition, branches: [whenOn, otherwise] }, typeOfAll([whenOn, otherwise]));
}

export function byCase(use: TagUse): Value {
  const [written, table, ...rest] = use.original.kind === "list" ? use.original.items : [];
  if (
    !written ||
    isCollection(written) ||
    table?.kind !== "mapping" ||
    !table.entries.size ||
    rest.length > 1
  )
    use.misused("takes [subject, {key: value, …}], and after those may have a value for any other case");
  const condition = asArgument(written);
  const keys = [...table.entries.keys()];
  const branches = [...table.entries.values(), ...rest];

  const areKeysShown = !table.inSecret && (isQuotable(condition) || !isFromSensitive(condition));
  checkMembers(use, condition, table, { hasElse: !!rest.length, areKeysShown });
  const problem = `must be one of ${areKeysShown ? keys.join(", ") : "its keys"}`;
  return choice(use, { condition, branches, cases: { keys, areKeysShown, problem } }, typeOfCases(branches));
}

function choice(use: TagUse, parts: Pick<Choice, "condition" | "branches" | "cases">, type: Type): Value {
  const { condition, branches, cases } = parts;
  const index = branchFor(condition, cases?.keys);
  use.scope.links?.set(use.node, { kind: "choice", condition, cases, branch: index });
  if (index !== undefined) {
    const taken = branches[index] ?? use.misused(`has a subject that ${cases?.problem}`);
    // Types do not depend on a condition's value.
    return use.scope.isOutline ? { ...taken, type, isSample: true } : taken;
  }
  const value: Choice = {
    kind: "choice",
    site: use.siteFrom([condition]),
    ...parts,
    type,
    variables: variablesOf([condition, ...branches]),
    isConstant: false,
    size: branches.reduce((most, { size }) => Math.max(most, size), 0),
    depth: branches.reduce((most, { depth }) => Math.max(most, depth), 0),
    ...ofComputed([use.original], use.hiddenBy),
  };
  const forTags = withBranches(value, asArgument);
  return forTags === value ? value : { ...value, asArgument: forTags };
}

/** Where the subject is an enum or a bool, the keys have to fit its members. */
function checkMembers(
  use: TagUse,
  subject: Value,
  { entries, keys }: Mapping,
  { hasElse, areKeysShown }: { hasElse: boolean; areKeysShown: boolean },
): void {
  const members = typeOf(subject).flatMap((part) => {
    if (part === "null") return [];
    if (part === "boolean") return ["true", "false"];
    return typeof part === "object" && part.kind === "exact" ? String(part.value) : undefined;
  });
  if (subject.isConstant || !members.length || !members.every((member) => member !== undefined)) return;
  for (const key of entries.keys()) {
    if (members.includes(key) || (key === "null" && isNullable(subject))) continue;
    use.fail(problems.impossibleCase(use.name, areKeysShown ? key : undefined, members), keys?.get(key));
  }
  const lacking = hasElse ? [] : members.filter((member) => !entries.has(member));
  if (lacking.length)
    use.misused(`has no key for ${names(lacking)}. Add one, or a third item for any other case`);
}

/** The branches stay apart, and a key for which each has a literal of its own tells them apart. */
function typeOfCases(branches: Value[]): Type {
  const mappings = branches.filter((branch) => branch.kind === "mapping");
  const literalAt = ({ entries }: Mapping, key: string): unknown => {
    const member = entries.get(key);
    if (member?.kind !== "literal" || member.serverOnly || !isJsonScalar(member.value)) return undefined;
    // A declaration holds it, so it has to be a mere word, such as a kind.
    return /^[\w./+-]{0,40}$/.test(`${member.value}`) && !isSensitiveName(key) ? member.value : undefined;
  };
  const telling = [...(mappings[0]?.entries.keys() ?? [])].filter((key) => {
    const literals = new Set(mappings.map((mapping) => literalAt(mapping, key)));
    return literals.size > 1 && !literals.has(undefined);
  });
  return typeOfAll(
    branches.map((branch) => {
      if (branch.kind !== "mapping" || branch.type) return branch;
      const entries = new Map(branch.entries);
      for (const key of telling)
        entries.set(key, {
          ...(entries.get(key) as Value),
          type: [{ kind: "exact", value: literalAt(branch, key) }],
        });
      return { ...branch, entries, isVariant: true };
    }),
  );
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

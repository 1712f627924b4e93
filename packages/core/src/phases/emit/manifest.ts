// The record of the public variables that a client build reads. `nero inject` works from it alone.
// Builds outlive releases, so a change to this format needs a new version, and old ones must stay readable.
import type { Program } from "../../model/program.ts";
import type { Value } from "../../model/value.ts";
import { constantName, membersOf } from "../../model/values.ts";

export const MANIFEST_FILE = "nero-manifest.json";
export const MANIFEST_VERSION = 1;

export interface ManifestVariable {
  name: string;
  /** `string`, `integer`, `enum` and so on, or `custom` for an `envTag`. */
  type: string;
  /** The values of an enum. */
  values?: unknown[];
  /** The key alias, which wins over the name. */
  suffix?: string;
  /** It has no fallback. */
  required: boolean;
  /** The names under which the build carries a value. */
  built?: string[];
  /** It serves as a fallback only, and is not read if one of these is set. */
  unless?: string[];
  file: string;
  path: string;
  line: number;
  column: number;
}

export interface Manifest {
  version: typeof MANIFEST_VERSION;
  variables: ManifestVariable[];
}

/** Describes the variables of a program that have a constant name. */
export function describeVariables(program: Program, built: Record<string, string> = {}): ManifestVariable[] {
  const { suffix, source } = program;
  const guards = fallbackGuards(program);
  return program.variables.flatMap((variable) => {
    const name = constantName(variable);
    if (name === undefined) return [];
    const [path, line, column] = variable.site;
    const { coercer } = variable;
    const carried = [name, ...(suffix ? [name + suffix] : [])].filter(
      (key) => built[key]?.trim() || (!coercer && built[key] === ""),
    );
    const unless = guards.get(variable);
    return {
      name,
      type: coercer?.custom ? "custom" : variable.format,
      values: coercer?.name === "oneOf" ? (coercer.args?.[0] as unknown[]) : undefined,
      suffix,
      required: !variable.fallback,
      built: carried.length ? carried : undefined,
      unless: unless?.length ? unless : undefined,
      file: source.name,
      path,
      line,
      column,
    };
  });
}

/** For each value that is only a fallback, the variables that must all be unset for it to be needed. */
function fallbackGuards({ order, eager }: Program): Map<Value, string[]> {
  const guards = new Map<Value, string[]>();
  for (const value of order.toReversed()) {
    if (value.isConstant) continue;
    const own = value.kind === "variable" ? [constantName(value) ?? []].flat() : [];
    const inherited = [...(guards.get(value) ?? []), ...own];
    for (const member of membersOf(value)) {
      if (member.isConstant || eager.has(member)) continue;
      guards.set(member, guards.get(member)?.filter((name) => inherited.includes(name)) ?? inherited);
    }
  }
  return guards;
}

// What a browser may not have, and what a message may not quote. `kept-secrets.ts` adds the keys that override a secret.

import { cached } from "../basics/collections.ts";
import type { Cause } from "./cause.ts";
import { typeOf } from "./types.ts";
import type { Secrecy, Value } from "./value.ts";

export type Target = "server" | "client";

export const SECRET: Cause = { kind: "secret" };
export const ROOT_PATH: Cause = { kind: "root-path" };
export const SERVER_FILE: Cause = { kind: "server-file" };

export function isServerFile(name: string): boolean {
  // A `.env` file may be included by mistake. YAML reads it as one text, with every secret in it.
  return /\.server\.nero\.ya?ml$|(?:^|[\\/])\.env(?:\.[\w.-]+)?(?<!\.ya?ml|\.json)$/i.test(name);
}

/** A mapping keeps its public keys. */
export function ofMapping(members: Value[]): Secrecy {
  return {
    holdsServerOnly: strongest(members, "holdsServerOnly"),
    dependsOnSecret: members.some(({ dependsOnSecret }) => dependsOnSecret),
  };
}

/** A list with a server-only item is server-only as a whole. */
export function ofList(items: Value[]): Secrecy {
  return { serverOnly: strongest(items, "serverOnly"), ...ofMapping(items) };
}

/** What is computed from anything server-only is server-only. */
export function ofComputed(inputs: Value[], hiddenBy: Cause | undefined, own?: Cause): Secrecy {
  const cause = stronger(stronger(own, strongest(inputs, "holdsServerOnly")), hiddenBy);
  return {
    serverOnly: cause,
    holdsServerOnly: cause,
    inSecret: hiddenBy === SECRET,
    dependsOnSecret: hiddenBy === SECRET || ofMapping(inputs).dependsOnSecret,
  };
}

/** `name` is `undefined` for a variable whose name is not constant, and may thus be any. */
export function causeOfVariable(name: string | undefined, publicNames: RegExp): Cause | undefined {
  if (name === undefined) return { kind: "computed-name" };
  return publicNames.test(name) ? undefined : { kind: "variable", name };
}

/** A value in its place: hidden if the place is, and server-only if what a tag made it from is. */
export function inPlace(value: Value, hiddenBy: Cause | undefined, argument?: Value): Value {
  return restricted(value, stronger(hiddenBy, argument?.holdsServerOnly), hiddenBy === SECRET);
}

const restrictedCopies = new WeakMap<Value, Value>();

/** The same value, server-only for `cause`. */
export function restricted(value: Value, cause: Cause | undefined, inSecret = false): Value {
  const serverOnly = stronger(value.serverOnly, cause);
  if (serverOnly === value.serverOnly && (value.inSecret || !inSecret)) return value;
  // Many refs may restrict one large value, which should still be emitted once.
  const known = restrictedCopies.get(value);
  if (known && known.serverOnly === serverOnly && known.inSecret === inSecret) return known;

  const asArgument = value.asArgument && restricted(value.asArgument, cause, inSecret);
  const dependsOnSecret = value.dependsOnSecret || cause === SECRET;
  const secrecy = {
    serverOnly,
    holdsServerOnly: stronger(serverOnly, value.holdsServerOnly),
    inSecret,
    dependsOnSecret,
    asArgument,
  };
  let copy: Value = { ...value, ...secrecy };
  if ("site" in value) {
    // A copy of a run-time value would be evaluated a second time, so it is passed through a call.
    const { site, variables } = value;
    const traits = { type: typeOf(value), variables, isConstant: false, size: 1, depth: 0 };
    copy = { kind: "call", helper: { name: "dig" }, args: [value], site, ...traits, ...secrecy };
  }
  restrictedCopies.set(value, copy);
  return copy;
}

/** `!env/export` may not store a server-only value under a public name, where `publicEnvScript()` would find it. */
export function barredNames(fallback: Value | undefined, publicNames: RegExp): RegExp | undefined {
  return fallback?.holdsServerOnly && publicNames;
}

/** A config that is secret as a whole still imports on a client, without any of its keys. */
export function asConfig(root: Value): Value {
  if (root.kind !== "mapping" || !root.serverOnly) return root;
  const entries = new Map(
    Array.from(root.entries, ([key, value]) => [key, restricted(value, root.serverOnly)]),
  );
  return { ...root, entries, serverOnly: undefined };
}

export function isHiddenFrom(target: Target, value: Value): boolean {
  return target === "client" && !!value.serverOnly;
}

/** Whether a browser gets anything of a value but `null`. */
export function showsAnything(value: Value): boolean {
  if (value.serverOnly || value.kind === "unknown" || (value.kind === "literal" && value.value === null))
    return false;
  return value.kind !== "mapping" || [...value.entries.values()].some(showsAnything);
}

/** A value with exactly the members that a browser gets. */
export function publicViewOf(value: Value, views: Map<Value, Value> = new Map()): Value {
  if (!value.holdsServerOnly || (value.kind !== "list" && value.kind !== "mapping")) return value;
  return cached(views, value, () => {
    const keyed = value.kind === "list" ? value.items.map((item) => ["", item] as const) : [...value.entries];
    const kept = keyed.flatMap(([key, member]) =>
      member.serverOnly ? [] : [[key, publicViewOf(member, views)] as const],
    );
    const members = kept.map(([, member]) => member);
    const open = {
      ...value,
      isConstant: members.every((member) => member.isConstant),
      holdsServerOnly: undefined,
    };
    return open.kind === "list" ? { ...open, items: members } : { ...open, entries: new Map(kept) };
  });
}

function strongest(values: Value[], field: "serverOnly" | "holdsServerOnly"): Cause | undefined {
  return values.reduce<Cause | undefined>((cause, value) => stronger(cause, value[field]), undefined);
}

/** The first cause, unless only the second is private. */
export function stronger(first: Cause | undefined, second: Cause | undefined): Cause | undefined {
  return first && (isPrivate(first) || !isPrivate(second)) ? first : second;
}

// In messages

/** A root path and the plain values of a server file are server-only, but there is no harm in showing them. */
export function isPrivate(cause: Cause | undefined): boolean {
  return !!cause && cause !== ROOT_PATH && cause !== SERVER_FILE;
}

/** Whether a message may show a value, or anything that was computed from it. */
export function isQuotable({ holdsServerOnly }: Secrecy): boolean {
  return !isPrivate(holdsServerOnly);
}

/** A variable's name that comes from something private would give that away. Inside a secret it is just a name. */
export function isQuotableName(name: Value, hiddenBy: Cause | undefined): boolean {
  return isQuotable(name) || (name.kind === "literal" && hiddenBy === SECRET);
}

export function describeCause(cause: Cause): string {
  if (cause.kind === "variable") return `the private variable ${cause.name}`;
  const causes = {
    secret: "a !secret",
    "computed-name": "a variable whose name is not constant",
    "root-path": "a path on the server",
    "server-file": "a *.server.nero.yml file",
  };
  return causes[cause.kind];
}

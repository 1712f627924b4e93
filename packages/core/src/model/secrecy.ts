// Every rule about what a browser may not have, and what a message may not quote.
import { childrenOf, type Entries, type MappingNode, type Node } from "./nodes.ts";
import { typeOf } from "./types.ts";
import type { Cause, Secrecy, Value } from "./value.ts";

export type Target = "server" | "client";

export const SECRET: Cause = { kind: "secret" };
export const ROOT_PATH: Cause = { kind: "root-path" };

// In the tree

export function isServerFile(name: string): boolean {
  return /\.server\.nero\.ya?ml$/i.test(name);
}

/** What stands inside a `!secret` is secret, and so is an anchor there, wherever it is used. */
export function opensSecret(tag: string): boolean {
  return tag === "secret";
}

/** The entries of a mapping, for use in another one. Those of a secret mapping stay secret there. */
export function entriesOf({ entries, isSecret }: MappingNode, isInSecret: boolean = isSecret): Entries {
  if (!isInSecret) return entries;
  return new Map(Array.from(entries, ([key, entry]) => [key, { ...entry, node: asSecret(entry.node) }]));
}

function asSecret(node: Node): Node {
  return node.isSecret ? node : { ...node, isSecret: true, isPlain: false };
}

/** Two mappings that are merged into one are secret if either is. */
export function isSecretWhenMerged(below: Node, above: Node): boolean {
  return below.isSecret || above.isSecret;
}

/** The outermost secrets in a tree. */
export function secretsIn(root: Node): Node[] {
  const nodes = new Set([root]);
  for (const node of nodes) {
    if (!node.isPlain && !node.isSecret) for (const child of childrenOf(node)) nodes.add(child);
  }
  return [...nodes].filter((node) => node.isSecret);
}

// In values

/** A mapping keeps its public keys. */
export function ofMapping(members: Value[]): Secrecy {
  return { taint: strongest(members, "taint") };
}

/** A list with a server-only item is server-only as a whole. */
export function ofList(items: Value[]): Secrecy {
  return { serverOnly: strongest(items, "serverOnly"), taint: strongest(items, "taint") };
}

/** What is computed from anything server-only is server-only. */
export function ofComputed(inputs: Value[], own?: Cause): Secrecy {
  const cause = stronger(own, strongest(inputs, "taint"));
  return { serverOnly: cause, taint: cause };
}

/** `name` is `undefined` for a variable whose name is not constant, and may thus be any. */
export function causeOfVariable(name: string | undefined, publicNames: RegExp): Cause | undefined {
  if (name === undefined) return { kind: "computed-name" };
  return publicNames.test(name) ? undefined : { kind: "variable", name };
}

/** The value of a node: secret if the node is, and server-only if what a tag made it from is. */
export function inheriting(value: Value, node: Node, argument?: Value): Value {
  return restricted(value, node.isSecret ? SECRET : argument?.taint);
}

/** The same value, server-only for `cause`. */
export function restricted(value: Value, cause: Cause | undefined): Value {
  if (!cause || stronger(value.serverOnly, cause) === value.serverOnly) return value;
  const secrecy = { serverOnly: cause, taint: stronger(cause, value.taint) };
  const asArgument = value.asArgument && restricted(value.asArgument, cause);
  if (value.kind !== "variable" && value.kind !== "call") return { ...value, ...secrecy, asArgument };
  // A copy of a run-time value would be evaluated a second time, so it is passed through a call.
  const { site, variables } = value;
  const traits = { type: typeOf(value), variables, asArgument, isConstant: false, size: 1, depth: 0 };
  return { kind: "call", helper: { name: "dig" }, args: [value], site, ...traits, ...secrecy };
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

function strongest(values: Value[], field: keyof Secrecy): Cause | undefined {
  return values.reduce<Cause | undefined>((cause, value) => stronger(cause, value[field]), undefined);
}

/** The first cause, unless only the second is private. */
function stronger(first: Cause | undefined, second: Cause | undefined): Cause | undefined {
  return first && (isPrivate(first) || !isPrivate(second)) ? first : second;
}

// In messages

/** A root path is server-only, but there is no harm in showing it. */
export function isPrivate(cause: Cause | undefined): boolean {
  return !!cause && cause.kind !== "root-path";
}

/** Whether a message may show a value, or anything that was computed from it. */
export function isQuotable({ taint }: Secrecy): boolean {
  return !isPrivate(taint);
}

/** A variable's name that comes from something private would give that away. Inside a secret it is just a name. */
export function isQuotableName(name: Value, tag: Node): boolean {
  return isQuotable(name) || (name.kind === "literal" && tag.isSecret);
}

export function describeCause(cause: Cause): string {
  if (cause.kind === "variable") return `the private variable ${cause.name}`;
  const causes = {
    secret: "a !secret",
    "computed-name": "a variable whose name is not constant",
    "root-path": "a path on the server",
  };
  return causes[cause.kind];
}

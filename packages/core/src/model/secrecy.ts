// Every rule about what a browser may not have, and what a message may not quote.
import type { Cause } from "./cause.ts";
import {
  childrenOf,
  type Entry,
  isNull,
  isTagged,
  type Node,
  rebuilt,
  replaced,
  unplainNodes,
} from "./nodes.ts";
import { typeOf } from "./types.ts";
import type { Secrecy, Value } from "./value.ts";

export type Target = "server" | "client";

export const SECRET: Cause = { kind: "secret" };
export const ROOT_PATH: Cause = { kind: "root-path" };
const SERVER_FILE: Cause = { kind: "server-file" };

// In the tree

export function isServerFile(name: string): boolean {
  return /\.server\.nero\.ya?ml$/i.test(name);
}

/** What is written inside a `!secret` is secret, and so is an anchor there, wherever it is used. */
export function causeInside(tag: string, outside: Cause | undefined): Cause | undefined {
  return tag === "secret" ? SECRET : outside;
}

const hiddenCopies = new WeakMap<Node, Map<Cause, Node>>();

/**
 * A node as it is in a place that is hidden for `cause`, to which an alias, a merge or an include has brought it.
 * It is marked all the way down, so that no tag inside can quote its input.
 */
export function hidden(node: Node, cause: Cause | undefined): Node {
  if (!cause || stronger(node.hiddenBy, cause) === node.hiddenBy) return node;
  const copies = hiddenCopies.get(node) ?? new Map<Cause, Node>();
  const copy = copies.get(cause) ?? rebuilt(node, (child) => hidden(child, cause), cause);
  hiddenCopies.set(node, copies.set(cause, copy));
  return copy;
}

/** A key that is hidden in `shared`, or earlier in a group, stays so when a section overrides it. */
export function overriding(below: Node, above: Node): Node {
  return hidden(above, below.hiddenBy);
}

/** So does what the section writes for such a key in a branch of an `!if`, and wherever an alias repeats it. */
export function keepingSecrecy(below: Node, section: Node): Node {
  const kept = new Map<Node, Node>();
  function keep(node: Node, key: Entry, cause: Cause): void {
    // An alias points backwards, at what is written for another key.
    if (node.source !== key.source || node.start < key.start || kept.has(node)) return;
    kept.set(node, hidden(node, cause));
    for (const child of childrenOf(node)) keep(child, key, cause);
  }
  function compare(under: Node, over: Node): void {
    if (under.isPlain || under.kind !== "mapping") return;
    if (isTagged(over, "if")) for (const branch of childrenOf(over.argument).slice(1)) compare(under, branch);
    for (const [name, key] of over.kind === "mapping" ? over.entries : []) {
      const node = under.entries.get(name)?.node;
      if (node?.hiddenBy) keep(key.node, key, node.hiddenBy);
      else if (node) compare(node, key.node);
    }
  }
  compare(below, section);
  return kept.size ? replaced(section, kept) : section;
}

/** After `<<`, a mapping's own key wins whole, and so is public even where the merged one was secret. */
export function revealsByOverriding(merged: Node, own: Node): boolean {
  return isSecret(merged) && own.isPlain && !isNull(own);
}

/** An included `*.server.nero.yml` is server-only as a whole. */
export function included(config: Node, isFromServerFile: boolean, tag: Node): Node {
  return hidden(config, stronger(tag.hiddenBy, isFromServerFile ? SERVER_FILE : undefined));
}

export function isSecret(node: Node): boolean {
  return node.hiddenBy === SECRET;
}

/** The outermost secrets in a tree. */
export function secretsIn(root: Node): Node[] {
  return unplainNodes(root, (node) => !isSecret(node)).filter(isSecret);
}

// In values

/** A mapping keeps its public keys. */
export function ofMapping(members: Value[]): Secrecy {
  return {
    holdsServerOnly: strongest(members, "holdsServerOnly"),
    holdsSecret: members.some(({ holdsSecret }) => holdsSecret),
  };
}

/** A list with a server-only item is server-only as a whole. */
export function ofList(items: Value[]): Secrecy {
  return { serverOnly: strongest(items, "serverOnly"), ...ofMapping(items) };
}

/** What is computed from anything server-only is server-only. */
export function ofComputed(inputs: Value[], tag: Node, own?: Cause): Secrecy {
  const cause = stronger(stronger(own, strongest(inputs, "holdsServerOnly")), tag.hiddenBy);
  return {
    serverOnly: cause,
    holdsServerOnly: cause,
    isSecret: isSecret(tag),
    holdsSecret: isSecret(tag) || ofMapping(inputs).holdsSecret,
  };
}

/** `name` is `undefined` for a variable whose name is not constant, and may thus be any. */
export function causeOfVariable(name: string | undefined, publicNames: RegExp): Cause | undefined {
  if (name === undefined) return { kind: "computed-name" };
  return publicNames.test(name) ? undefined : { kind: "variable", name };
}

/** The value of a node: hidden if the node is, and server-only if what a tag made it from is. */
export function inheriting(value: Value, node: Node, argument?: Value): Value {
  return restricted(value, stronger(node.hiddenBy, argument?.holdsServerOnly), isSecret(node));
}

const restrictedCopies = new WeakMap<Value, Value>();

/** The same value, server-only for `cause`. */
export function restricted(value: Value, cause: Cause | undefined, isSecret = false): Value {
  const serverOnly = stronger(value.serverOnly, cause);
  if (serverOnly === value.serverOnly && (value.isSecret || !isSecret)) return value;
  // Many refs may restrict one large value, which should still be emitted once.
  const known = restrictedCopies.get(value);
  if (known && known.serverOnly === serverOnly && known.isSecret === isSecret) return known;

  const asArgument = value.asArgument && restricted(value.asArgument, cause, isSecret);
  const holdsSecret = value.holdsSecret || cause === SECRET;
  const secrecy = {
    serverOnly,
    holdsServerOnly: stronger(serverOnly, value.holdsServerOnly),
    isSecret,
    holdsSecret,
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
  const known = views.get(value);
  if (known) return known;
  const keyed = value.kind === "list" ? value.items.map((item) => ["", item] as const) : [...value.entries];
  const kept = keyed.flatMap(([key, member]) =>
    member.serverOnly ? [] : [[key, publicViewOf(member, views)] as const],
  );
  const members = kept.map(([, member]) => member);
  const traits = { isConstant: members.every((member) => member.isConstant), holdsServerOnly: undefined };
  const view: Value =
    value.kind === "list"
      ? { ...value, ...traits, items: members }
      : { ...value, ...traits, entries: new Map(kept) };
  views.set(value, view);
  return view;
}

function strongest(values: Value[], field: "serverOnly" | "holdsServerOnly"): Cause | undefined {
  return values.reduce<Cause | undefined>((cause, value) => stronger(cause, value[field]), undefined);
}

/** The first cause, unless only the second is private. */
function stronger(first: Cause | undefined, second: Cause | undefined): Cause | undefined {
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
export function isQuotableName(name: Value, tag: Node): boolean {
  return isQuotable(name) || (name.kind === "literal" && isSecret(tag));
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

import type { Span } from "../source/source-file.ts";
import { branchesOf, type Node, overriddenBy, unwrap } from "./nodes.ts";

/**
 * Where a key of some file has ended up in a config, or the key that overrides it. If aliases have put it in
 * several places, this is the one nearest to the top.
 */
export function keyPathTo(key: Span, config: Node): (string | number)[] | undefined {
  const isIt = ({ source, start }: Span): boolean =>
    start === key.start && source.realPath === key.source.realPath;
  const paths = new Map<Node, (string | number)[]>([[config, []]]);
  for (const [outer, path] of paths) {
    const node = unwrap(outer);
    for (const branch of branchesOf(node)) if (!paths.has(branch)) paths.set(branch, path);
    if (node.kind !== "list" && node.kind !== "mapping") continue;
    for (const [name, member] of node.kind === "list" ? node.items.entries() : node.entries) {
      if ("node" in member && (isIt(member) || overriddenBy(member).some(isIt))) return [...path, name];
      const inner = "node" in member ? member.node : member;
      if (inner.kind !== "scalar" && !paths.has(inner)) paths.set(inner, [...path, name]);
    }
  }
  return undefined;
}

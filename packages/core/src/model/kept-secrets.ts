// A key that is secret in one layer stays secret when another overrides it, by a section, a group or a `<<`.

import { cached, reachable } from "../basics/collections.ts";
import type { Span } from "../source/source-file.ts";
import type { Cause } from "./cause.ts";
import {
  branchesOf,
  childrenOf,
  type Entry,
  isWrapper,
  type Node,
  opened,
  overriddenBy,
  unwrap,
} from "./nodes.ts";
import { stronger } from "./secrecy.ts";

/** Why a node is hidden as a whole by its wrappers, if it is. */
export function hiddenBy(node: Node): Cause | undefined {
  return isWrapper(node) ? stronger(node.hides, hiddenBy(node.argument)) : undefined;
}

/**
 * Knows such keys, and what is written for them, by their position in a file. So they are secret however they are
 * reached: through an alias, a merge, or a ref inside an included file.
 */
export class KeptSecrets {
  readonly #causes = new Map<string, Cause>();
  readonly #holders = new Map<Node, boolean>();

  constructor(root: Node) {
    const holders = reachable(root.hasHidden ? [root] : [], (node) =>
      childrenOf(node).filter((child) => child.hasHidden),
    );
    for (const node of holders)
      for (const entry of node.kind === "mapping" ? node.entries.values() : [])
        if (entry.overrides) this.#inspect(entry);
  }

  /** Why a key or a node is kept secret, if it is. */
  causeOf(written: Span): Cause | undefined {
    return this.#causes.size ? this.#causes.get(positionOf(written)) : undefined;
  }

  holdsAny(node: Node): boolean {
    if (!this.#causes.size) return false;
    return cached(this.#holders, node, () => {
      const written = [node, ...(node.kind === "mapping" ? node.entries.values() : [])];
      return (
        written.some((span) => this.causeOf(span)) || childrenOf(node).some((child) => this.holdsAny(child))
      );
    });
  }

  #inspect(entry: Entry): void {
    // An outline may lay `shared` over itself, and so may a section that merges it.
    const beneath = overriddenBy(entry).filter((below) => positionOf(below) !== positionOf(entry));
    for (const { node } of beneath) this.#compare(node, entry);
    // Mappings merge, so a secret one may also have members that an open layer beneath has written.
    const cause = hiddenBy(entry.node);
    if (cause)
      this.#keepWritten(
        entry.node,
        beneath.filter(({ node }) => !hiddenBy(node)),
        cause,
      );
  }

  #compare(below: Node, above: Entry, value: Node = above.node): void {
    if (!below.hasHidden) return;
    const cause = hiddenBy(below);
    if (cause) {
      this.#keep(above, cause);
      this.#keepWritten(above.node, [above], cause);
      return;
    }
    const [under, over] = [opened(below), unwrap(value)];
    if (under.kind !== "mapping") return;
    for (const branch of branchesOf(over)) this.#compare(below, above, branch);
    for (const [key, member] of over.kind === "mapping" ? over.entries : []) {
      const replaced = under.entries.get(key);
      if (replaced && positionOf(replaced) !== positionOf(member)) this.#compare(replaced.node, member);
    }
  }

  /** An alias leads to what is written for another key, and that stays as it is. An included file counts as written. */
  #keepWritten(value: Node, keys: Entry[], cause: Cause): void {
    const isWritten = ({ source, start }: Node): boolean =>
      keys.some((key) => key.source === source && key.start <= start && start <= key.valueEnd);
    const isIncluded = (node: Node): boolean => node.kind === "tagged" && !!node.home && isWritten(node);
    const nodes = reachable(keys.length ? [value] : [], (node) => (isIncluded(node) ? [] : childrenOf(node)));
    for (const node of nodes.filter(isWritten)) this.#keep(node, cause);
    for (const node of reachable(nodes.filter(isIncluded), childrenOf)) this.#keep(node, cause);
  }

  #keep(written: Span, cause: Cause): void {
    const position = positionOf(written);
    this.#causes.set(position, stronger(this.#causes.get(position), cause) ?? cause);
  }
}

function positionOf({ source, start, end }: Span): string {
  return `${start} ${end} ${source.path}`;
}

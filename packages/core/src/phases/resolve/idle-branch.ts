import { type ListNode, listNode, type Node, rebuilt } from "../../model/nodes.ts";
import type { Value } from "../../model/value.ts";
import { holds } from "../../runtime/derive.ts";
import type { KeyPath } from "../../source/key-path.ts";
import type { Need } from "./walk.ts";

/**
 * The arguments of an `!if`. Where a constant condition rules a branch out, the refs in that branch are added to
 * `idle`: they may lead nowhere, as in `!if [!ref sentry, !ref [sentry, dsn]]`.
 */
export function* withIdleBranch(
  args: ListNode,
  path: KeyPath,
  idle: Set<Node>,
): Generator<Need, ListNode, Value> {
  const [first] = args.items;
  const condition = first && args.isContextual ? yield { node: first, path } : undefined;
  if (!condition?.isConstant) return args;

  // An alias may use the same nodes where they do count, so these are copies.
  const copies = new Map<Node, Node>();
  function copy(node: Node): Node {
    if (!node.isContextual) return node;
    const own = copies.get(node) ?? rebuilt(node, copy);
    copies.set(node, own);
    idle.add(own);
    return own;
  }
  const ruledOut = condition.kind !== "literal" || holds(condition.value) ? 2 : 1;
  return listNode(
    args.items.map((item, index) => (index === ruledOut ? copy(item) : item)),
    args,
    args.hiddenBy,
  );
}

import type { Node, Statement } from "estree";

export function keyOf(key: Node, isComputed: boolean): string | undefined {
  if (key.type === "Literal") return String(key.value);
  if (key.type === "TemplateLiteral" && !key.expressions.length)
    return key.quasis[0]?.value.cooked ?? undefined;
  return !isComputed && key.type === "Identifier" ? key.name : undefined;
}

export function childrenOf(node: Node): Node[] {
  return Object.values(node)
    .flat()
    .filter((child) => typeof child?.type === "string");
}

/** An expression without its parentheses, type assertions and `?.`. */
export function bare(node: Node): Node {
  const isWrapped = /^(?:Chain|Parenthesized|TSNonNull|TSAs|TSSatisfies)Expression$/.test(node.type);
  return isWrapped ? bare((node as { expression: Node }).expression) : node;
}

export function offsetOf(node: Node): number {
  return (node as Node & { start: number }).start;
}

/** Whether nothing after this statement runs. */
export function leaves(statement: Statement): boolean {
  const last = statement.type === "BlockStatement" ? statement.body.at(-1) : statement;
  return last?.type === "ReturnStatement" || last?.type === "ThrowStatement";
}

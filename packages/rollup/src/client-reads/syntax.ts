/** A node of an ESTree, of whichever parser. */
// biome-ignore lint/suspicious/noExplicitAny: Rollup and Rolldown each have their own types for it
export type Syntax = any;

export function keyOf(key: Syntax, isComputed: boolean): string | undefined {
  if (key.type === "Literal") return String(key.value);
  if (key.type === "TemplateLiteral" && !key.expressions.length) return key.quasis[0].value.cooked;
  return isComputed ? undefined : key.name;
}

export function childrenOf(node: Syntax): Syntax[] {
  return Object.values(node)
    .flat()
    .filter((child: Syntax) => typeof child?.type === "string");
}

/** The names that a function, block or loop declares. */
export function declaredIn(node: Syntax): string[] {
  const statements =
    node.type === "Program"
      ? []
      : [node.body, node.init, node.left, node.cases?.flatMap(({ consequent }: Syntax) => consequent)].flat();
  const declarations = statements.filter((statement) => statement?.type?.endsWith("Declaration"));
  const ownName = node.type === "FunctionExpression" ? node.id : undefined;
  return [
    ownName,
    node.param,
    ...(node.params ?? []),
    ...declarations.flatMap(({ declarations, id }) => declarations?.map((one: Syntax) => one.id) ?? id),
  ].flatMap(namesIn);
}

function namesIn(pattern: Syntax): string[] {
  if (!pattern) return [];
  if (pattern.type === "Identifier") return [pattern.name];
  return [pattern.properties, pattern.elements, pattern.value, pattern.left, pattern.argument]
    .flat()
    .flatMap(namesIn);
}

/** Whether nothing after this statement runs. */
export function leaves(statement: Syntax): boolean {
  const last = statement.type === "BlockStatement" ? statement.body.at(-1) : statement;
  return last?.type === "ReturnStatement" || last?.type === "ThrowStatement";
}

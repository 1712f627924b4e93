// Finds where a module reads server-only keys of the configs that it imports.
import type { Compiled, Value } from "@nero/project";
import { Conditions } from "./conditions.ts";
import { childrenOf, declaredIn, keyOf, leaves, type Syntax } from "./syntax.ts";

/** What an expression stands for. Without `value`, that is the module's namespace. */
export interface Reference {
  config: Compiled;
  value?: Value;
  path: string[];
}

export interface Read extends Required<Reference> {
  offset: number;
}

/** `undefined` is for a name that shadows an import. */
type Scope = Map<string, Reference | undefined>;

export function findReads(program: Syntax, imports: Scope): Read[] {
  const reads: Read[] = [];
  const conditions = new Conditions();

  function step(from: Reference | undefined, key: string | undefined, at: Syntax): Reference | undefined {
    const reference = from && key !== undefined ? memberOf(from, key) : undefined;
    if (!reference?.value?.serverOnly) return reference;
    reads.push({ ...reference, value: reference.value, offset: at.start });
    return undefined;
  }

  function bind(pattern: Syntax, reference: Reference | undefined, scope: Scope): void {
    if (pattern.type === "Identifier") scope.set(pattern.name, reference);
    else if (pattern.type === "AssignmentPattern") bind(pattern.left, reference, scope);
    if (pattern.type !== "ObjectPattern") return;
    for (const property of pattern.properties)
      if (property.value)
        bind(property.value, step(reference, keyOf(property.key, property.computed), property.key), scope);
  }

  /** Walks a node, and says what it stands for. */
  function visit(node: Syntax, outer: Scope): Reference | undefined {
    const declared = declaredIn(node).filter((name) => outer.has(name));
    const scope = declared.length || node.type === "BlockStatement" ? new Map(outer) : outer;
    for (const name of declared) scope.set(name, undefined);

    if (node.kind === "const") for (const { id, init } of node.declarations) conditions.noteBinding(id, init);

    switch (node.type) {
      case "Identifier":
        return scope.get(node.name);
      case "MemberExpression": {
        const key = keyOf(node.property, node.computed);
        if (node.computed) visit(node.property, scope);
        // A Vue template reaches its script's bindings through `$setup`.
        return node.object.name === "$setup"
          ? scope.get(key ?? "")
          : step(visit(node.object, scope), key, node.property);
      }
      case "VariableDeclarator":
      case "AssignmentExpression": {
        const [target, source] = [node.id ?? node.left, node.init ?? node.right];
        const reference = source && visit(source, scope);
        if (reference && (node.id || target.type === "ObjectPattern")) bind(target, reference, scope);
        else visit(target, scope);
        return undefined;
      }
      case "IfStatement":
      case "ConditionalExpression": {
        const outcome = conditions.inBrowser(node.test);
        const taken = [node.test, outcome !== false && node.consequent, outcome !== true && node.alternate];
        for (const branch of taken) if (branch) visit(branch, scope);
        return undefined;
      }
      case "LogicalExpression":
        visit(node.left, scope);
        if (conditions.inBrowser(node.left) !== (node.operator !== "&&")) visit(node.right, scope);
        return undefined;
    }
    // Vue wraps each imported name in a template.
    if (node.type === "CallExpression" && /^_?unref$/.test(node.callee.name) && node.arguments[0])
      return visit(node.arguments[0], scope);
    if (/^(?:Chain|Parenthesized|TSNonNull|TSAs|TSSatisfies)Expression$/.test(node.type))
      return visit(node.expression, scope);
    for (const child of childrenOf(node)) {
      visit(child, scope);
      if (child.type === "IfStatement" && conditions.inBrowser(child.test) && leaves(child.consequent)) break;
    }
    return undefined;
  }

  visit(program, new Map(imports));
  return reads;
}

export function memberOf({ config, value, path }: Reference, key: string): Reference | undefined {
  if (!value && key === "default") return { config, value: config.root, path };
  const container = value ?? config.root;
  const member =
    container.kind === "mapping"
      ? container.entries.get(key)
      : container.kind === "list"
        ? container.items[Number(key)]
        : undefined;
  return member?.holdsServerOnly && { config, value: member, path: [...path, key] };
}

// Finds where a module reads server-only keys of the configs that it imports.
import { type Compiled, cached, loadDependency, type Value } from "@nero/project";
import type { AttachedScope } from "@rollup/pluginutils";
import type { Node, Program } from "estree";
import { Conditions } from "./conditions.ts";
import { bare, childrenOf, keyOf, leaves, offsetOf } from "./syntax.ts";

/** What an expression stands for. Without `value`, that is the module's namespace. */
export interface Reference {
  config: Compiled;
  value?: Value;
  path: string[];
}

export interface Read extends Required<Reference> {
  offset: number;
}

export function findReads(program: Program, imports: Map<string, Reference>): Read[] {
  const top = loadDependency<typeof import("@rollup/pluginutils")>("@rollup/pluginutils").attachScopes(
    program,
    "scope",
  );
  const bindings = new Map<AttachedScope, Map<string, Reference | undefined>>([[top, new Map(imports)]]);
  const reads: Read[] = [];
  const conditions = new Conditions();

  /** What the names stand for in the scope that declares this one. */
  function bindingsOf(name: string, scope: AttachedScope): Map<string, Reference | undefined> {
    if (scope.parent && !scope.declarations[name]) return bindingsOf(name, scope.parent);
    return cached(bindings, scope, () => new Map());
  }

  function step(from: Reference | undefined, key: string | undefined, at: Node): Reference | undefined {
    const reference = from && key !== undefined ? memberOf(from, key) : undefined;
    if (!reference?.value?.serverOnly) return reference;
    reads.push({ ...reference, value: reference.value, offset: offsetOf(at) });
    return undefined;
  }

  function bind(pattern: Node, reference: Reference | undefined, scope: AttachedScope): void {
    if (pattern.type === "Identifier") bindingsOf(pattern.name, scope).set(pattern.name, reference);
    else if (pattern.type === "AssignmentPattern") bind(pattern.left, reference, scope);
    for (const property of pattern.type === "ObjectPattern" ? pattern.properties : [])
      if (property.type === "Property")
        bind(property.value, step(reference, keyOf(property.key, property.computed), property.key), scope);
  }

  /** Walks a node, and says what it stands for. */
  function visit(written: Node, outer: AttachedScope): Reference | undefined {
    const node = bare(written);
    const scope = (node as { scope?: AttachedScope }).scope ?? outer;
    const named = (name: string): Reference | undefined => bindingsOf(name, scope).get(name);

    switch (node.type) {
      case "Identifier":
        return named(node.name);
      case "MemberExpression": {
        const key = keyOf(node.property, node.computed);
        if (node.computed) visit(node.property, scope);
        // A Vue template reaches its script's bindings through `$setup`.
        return keyOf(node.object, false) === "$setup"
          ? named(key ?? "")
          : step(visit(node.object, scope), key, node.property);
      }
      case "VariableDeclaration":
        for (const declarator of node.kind === "const" ? node.declarations : [])
          conditions.noteBinding(declarator);
        break;
      case "VariableDeclarator":
      case "AssignmentExpression": {
        const [target, source] = "id" in node ? [node.id, node.init] : [node.left, node.right];
        const reference = source ? visit(source, scope) : undefined;
        if (reference && ("id" in node || target.type === "ObjectPattern")) bind(target, reference, scope);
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
      case "CallExpression":
        // Vue wraps each imported name in a template.
        if (/^_?unref$/.test(keyOf(node.callee, false) ?? "") && node.arguments[0])
          return visit(node.arguments[0], scope);
    }
    for (const child of childrenOf(node)) {
      visit(child, scope);
      if (child.type === "IfStatement" && conditions.inBrowser(child.test) && leaves(child.consequent)) break;
    }
    return undefined;
  }

  visit(program, top);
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

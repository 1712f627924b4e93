import { parse } from "@babel/parser";
import type { ArrayExpression, File, Node, ObjectExpression } from "@babel/types";
import { distinctBy } from "@nero/project";
import { UnsafeEdit } from "./step.ts";

/** Where an item can be added: a list, or an object that lacks the `missing` keys which lead to one. */
export interface Place {
  node: ArrayExpression | ObjectExpression;
  missing: string[];
}

/** The syntax of a config such as vite.config.ts. It is read, and never run. */
export class ConfigModule {
  readonly file: File;
  readonly nodes: Node[];

  constructor(text: string) {
    try {
      this.file = parse(text, {
        sourceType: "module",
        plugins: ["typescript", "deprecatedImportAssert"],
        createParenthesizedExpressions: true,
        attachComment: false,
      });
    } catch (error) {
      throw new UnsafeEdit(`line ${(error as { loc?: { line: number } }).loc?.line} has a syntax error`);
    }
    this.nodes = descendants(this.file.program);
  }

  mentions(name: string, { inImports = true }: { inImports?: boolean } = {}): boolean {
    const enters = (node: Node): boolean => inImports || node.type !== "ImportDeclaration";
    return descendants(this.file.program, enters).some((node) => isNamed(node, name));
  }

  /** The list under `path` in each config that the default export can be. */
  placesOf(path: string[]): Place[] {
    const exported = this.file.program.body.find((node) => node.type === "ExportDefaultDeclaration");
    if (!exported) throw new UnsafeEdit('it has no "export default"');
    for (const node of this.nodes) {
      const target = node.type === "AssignmentExpression" && node.left;
      if (target && target.type === "MemberExpression" && path.some((key) => isKey(target.property, key)))
        throw tooDynamic(node);
    }
    return distinctBy(this.#placesIn(exported.declaration, path), ({ node }) => node);
  }

  #placesIn(expression: Node, path: string[]): Place[] {
    return this.#valuesOf(expression, []).flatMap((node): Place[] => {
      const [key, ...rest] = path;
      if (key === undefined) {
        if (node.type !== "ArrayExpression" || node.elements.includes(null)) throw tooDynamic(node);
        return [{ node, missing: [] }];
      }
      if (node.type !== "ObjectExpression") throw tooDynamic(node);
      // A spread or a computed key may hold the list, unless the key itself comes later.
      const last = node.properties.findLast(
        (property) => property.type === "SpreadElement" || property.computed || isKey(property.key, key),
      );
      if (!last) return [{ node, missing: path }];
      if (last.type !== "ObjectProperty" || last.computed) throw tooDynamic(last);
      return this.#placesIn(last.value, rest);
    });
  }

  /** What an expression can come to, through variables, branches, functions and `defineConfig`. */
  #valuesOf(node: Node, trail: Node[]): Node[] {
    const sources = trail.includes(node) ? [] : this.#sourcesOf(node);
    return sources.length ? sources.flatMap((source) => this.#valuesOf(source, [...trail, node])) : [node];
  }

  #sourcesOf(node: Node): Node[] {
    switch (node.type) {
      case "ParenthesizedExpression":
      case "TSAsExpression":
      case "TSSatisfiesExpression":
        return [node.expression];
      case "ConditionalExpression":
        return [node.consequent, node.alternate];
      case "Identifier":
        return this.#definitionOf(node.name);
      case "ArrowFunctionExpression":
      case "FunctionExpression":
      case "FunctionDeclaration":
        if (node.body.type !== "BlockStatement") return [node.body];
        return descendants(node.body, (inner) => !("params" in inner)).flatMap((inner) =>
          inner.type === "ReturnStatement" ? (inner.argument ?? inner) : [],
        );
      case "CallExpression": {
        const { callee, arguments: args } = node;
        if (callee.type === "Identifier" && /^define\w*Config$/.test(callee.name)) return args.slice(0, 1);
        const dropsBlanks =
          callee.type === "MemberExpression" &&
          isKey(callee.property, "filter") &&
          isNamed(args[0], "Boolean");
        return dropsBlanks ? [callee.object] : [];
      }
      default:
        return [];
    }
  }

  /** The value of a name that is bound once in the whole file, so that scopes do not matter. */
  #definitionOf(name: string): Node[] {
    const [binder, ...others] = this.nodes.filter((node) =>
      patternsOf(node).some((pattern) => descendants(pattern).some((part) => isNamed(part, name))),
    );
    if (others.length) return [];
    if (binder?.type === "FunctionDeclaration" && isNamed(binder.id, name)) return [binder];
    return binder?.type === "VariableDeclarator" && isNamed(binder.id, name) && binder.init
      ? [binder.init]
      : [];
  }
}

/** The parts of a node that give names a value. */
function patternsOf(node: Node): Node[] {
  if (node.type === "VariableDeclarator") return [node.id];
  if (node.type === "AssignmentExpression") return node.left.type === "MemberExpression" ? [] : [node.left];
  if (node.type === "ImportDeclaration") return node.specifiers;
  if (node.type === "FunctionDeclaration" && node.id) return [node.id, ...node.params];
  return "params" in node ? node.params : [];
}

function descendants(node: Node, enters: (node: Node) => boolean = () => true): Node[] {
  const children: Node[] = Object.values(node)
    .flat()
    .filter((child) => typeof child?.type === "string");
  return [node, ...children.filter(enters).flatMap((child) => descendants(child, enters))];
}

function isNamed(node: Node | null | undefined, name: string): boolean {
  return node?.type === "Identifier" && node.name === name;
}

function isKey(node: Node, key: string): boolean {
  return isNamed(node, key) || (node.type === "StringLiteral" && node.value === key);
}

function tooDynamic({ loc }: Node): UnsafeEdit {
  return new UnsafeEdit(`only running line ${loc?.start.line} would show what the config holds`);
}

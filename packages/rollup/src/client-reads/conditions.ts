import type { Node, VariableDeclarator } from "estree";
import { bare, keyOf } from "./syntax.ts";

const IN_BROWSER = new Map<string, unknown>([
  ["import.meta.env.SSR", false],
  ["import.meta.server", false],
  ["import.meta.client", true],
  ["typeof window", "object"],
  ["typeof document", "object"],
]);

/** Knows which conditions of one module tell a browser from a server. */
export class Conditions {
  readonly #known = new Map(IN_BROWSER);

  /** Follows `const isServer = import.meta.env.SSR` and `const { SSR } = import.meta.env`. */
  noteBinding({ id, init }: VariableDeclarator): void {
    if (id.type === "Identifier") this.#known.set(id.name, init ? this.inBrowser(init) : undefined);
    if (id.type !== "ObjectPattern" || !init) return;
    for (const property of id.properties) {
      if (property.type !== "Property" || property.value.type !== "Identifier") continue;
      // A build puts an object in the place of `import.meta.env`.
      const name = keyOf(property.key, property.computed);
      this.#known.set(
        property.value.name,
        name === "SSR" ? false : this.#known.get(`${nameOf(init)}.${name}`),
      );
    }
  }

  /** What a condition is in every browser, if that is certain. */
  inBrowser(test: Node): boolean | undefined {
    const value = this.#valueOf(test);
    return value === undefined ? undefined : !!value;
  }

  #valueOf(expression: Node): unknown {
    const node = bare(expression);
    if (node.type === "Literal") return node.value;

    if (node.type === "UnaryExpression" && node.operator === "!") {
      const inner = this.inBrowser(node.argument);
      return inner === undefined ? undefined : !inner;
    }
    if (node.type === "LogicalExpression" && node.operator !== "??") {
      const sides = [this.inBrowser(node.left), this.inBrowser(node.right)];
      const decisive = node.operator === "||";
      return sides.includes(decisive) ? decisive : sides.includes(undefined) ? undefined : !decisive;
    }
    if (node.type === "BinaryExpression" && /^[!=]==?$/.test(node.operator)) {
      const [left, right] = [this.#valueOf(node.left), this.#valueOf(node.right)];
      return left === undefined || right === undefined
        ? undefined
        : (left === right) === node.operator.startsWith("=");
    }
    return this.#known.get(nameOf(node));
  }
}

function nameOf(node: Node): string {
  if (node.type === "Identifier") return node.name;
  if (node.type === "MetaProperty") return `${node.meta.name}.${node.property.name}`;
  if (node.type === "UnaryExpression" && node.operator === "typeof") return `typeof ${nameOf(node.argument)}`;
  return node.type === "MemberExpression"
    ? `${nameOf(node.object)}.${keyOf(node.property, node.computed)}`
    : "";
}

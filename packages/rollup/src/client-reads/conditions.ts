import { keyOf, type Syntax } from "./syntax.ts";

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
  noteBinding(target: Syntax, value: Syntax): void {
    if (target.type === "Identifier") this.#known.set(target.name, value ? this.inBrowser(value) : undefined);
    for (const { key, computed, value: local } of target.type === "ObjectPattern" && value
      ? target.properties
      : []) {
      if (local?.type !== "Identifier") continue;
      // A build puts an object in the place of `import.meta.env`.
      const name = keyOf(key, computed);
      this.#known.set(local.name, name === "SSR" ? false : this.#known.get(`${nameOf(value)}.${name}`));
    }
  }

  /** What a condition is in every browser, if that is certain. */
  inBrowser(test: Syntax): boolean | undefined {
    const value = this.#valueOf(test);
    return value === undefined ? undefined : !!value;
  }

  #valueOf(node: Syntax): unknown {
    if (node.type === "Literal") return node.value;
    if (node.type === "ChainExpression" || node.type === "ParenthesizedExpression")
      return this.#valueOf(node.expression);
    if (node.operator === "!") {
      const inner = this.inBrowser(node.argument);
      return inner === undefined ? undefined : !inner;
    }
    if (node.operator === "&&" || node.operator === "||") {
      const sides = [this.inBrowser(node.left), this.inBrowser(node.right)];
      const decisive = node.operator === "||";
      return sides.includes(decisive) ? decisive : sides.includes(undefined) ? undefined : !decisive;
    }
    if (/^[!=]==?$/.test(node.operator)) {
      const [left, right] = [this.#valueOf(node.left), this.#valueOf(node.right)];
      return left === undefined || right === undefined
        ? undefined
        : (left === right) === node.operator.startsWith("=");
    }
    return this.#known.get(nameOf(node));
  }
}

function nameOf(node: Syntax): string {
  if (node.type === "Identifier") return node.name;
  if (node.type === "MetaProperty") return `${node.meta.name}.${node.property.name}`;
  if (node.operator === "typeof") return `typeof ${nameOf(node.argument)}`;
  return node.type === "MemberExpression"
    ? `${nameOf(node.object)}.${keyOf(node.property, node.computed)}`
    : "";
}

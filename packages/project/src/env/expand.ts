/** Gives a variable's value. `hasDefault` tells `${NAME:-x}` from `$NAME`. */
type Ask = (name: string, hasDefault: boolean) => string | undefined;

/**
 * Expands `$NAME`, `${NAME}`, `${NAME:-default}` and `${NAME:+other}` as Vite does, and turns `\$` into `$`. Unlike
 * Vite, it does not search what it has put in, which would cut a password at its `$`.
 */
export function expand(text: string, ask: Ask): string {
  let result = "";
  let done = 0;
  for (const { 0: start, 1: name, index } of text.matchAll(/\\\$|\$([A-Za-z_]\w*)|\$\{/g)) {
    const end = start === "${" ? endOfBraces(text, index) : index + start.length;
    if (index < done || !end) continue;
    const use = name ?? text.slice(index + 2, end - 1);
    result += text.slice(done, index) + (start === "\\$" ? "$" : expansionOf(use, ask));
    done = end;
  }
  return result + text.slice(done);
}

function expansionOf(use: string, ask: Ask): string {
  const [, name = use, operator, operand = ""] = /^([^$]*?):?([-+])(.*)$/s.exec(use) ?? [];
  const value = ask(expand(name, ask), !!operator);
  if (operator === "+") return value ? expand(operand, ask) : "";
  return value || expand(operand, ask);
}

/** Where the `${` at `start` ends, if it holds something, and no braces but those of other uses. */
function endOfBraces(text: string, start: number): number | undefined {
  let depth = 0;
  for (const { 0: brace, index } of text.slice(start).matchAll(/\$\{(?!\})|[{}]/g)) {
    if (brace === "{") return undefined;
    depth += brace === "}" ? -1 : 1;
    if (!depth) return start + index + 1;
  }
  return undefined;
}

import type { Program } from "../../compile.ts";
import type { Source } from "../../runtime/sources.ts";
import { describeCause, type Value } from "../resolve/values.ts";
import { ExpressionWriter } from "./expressions.ts";
import { PURE, toLiteral } from "./literal.ts";
import { isExportName, Names } from "./names.ts";

export interface EmitOptions {
  /** The import specifier of the runtime. */
  runtime: string;
  /** The import specifier of the tags module. */
  tags?: string;
  /** Variables whose values the module may carry. It takes those that it can ask for. */
  built?: Source;
  /** Leaves out lines and columns. Two such outputs are equal when an edit only moved things about. */
  omitPositions?: boolean;
}

/** The top-level names that a client cannot import, each with what makes its value server-only. */
export function withheldExports({ root, target }: Program): Map<string, string> {
  if (target === "server") return new Map();
  if (root.kind !== "mapping")
    return new Map(root.withheld ? [["default", describeCause(root.withheld)]] : []);
  return new Map(
    [...root.entries].flatMap(([key, { withheld }]) =>
      withheld && isExportName(key) ? [[key, describeCause(withheld)]] : [],
    ),
  );
}

/** Whether the module imports the tags module. */
export function needsTags({ order }: Program): boolean {
  return order.some(
    (value) =>
      (value.kind === "call" && value.helper.custom) || (value.kind === "variable" && value.coercer?.custom),
  );
}

/** Writes the JavaScript module of a program, for its target. */
export function emitModule(program: Program, options: EmitOptions): string {
  const { root, target, order, otherKeys } = program;
  const withheld = withheldExports(program);
  if (root.kind !== "mapping" && withheld.size) return "export {};\n";

  const entries = root.kind === "mapping" ? [...root.entries] : [];
  const exported = entries.filter(([key]) => isExportName(key) && !withheld.has(key));
  const names = new Names();
  const locals = new Map(
    [...exported.map(([key]) => key), ...otherKeys].map((key) => [key, names.claim(key)]),
  );
  const writer = new ExpressionWriter(program, options, names);

  // A server module checks all of its variables on import. A client module checks those that survive
  // tree-shaking, so there each export that needs a variable passes through the check.
  const isChecked = (value: Value): boolean => target === "client" && writer.readsVariables(value);
  const checked = (value: Value, code: string): string =>
    isChecked(value) ? `${PURE}${writer.reader}.finish(${code})` : code;

  for (const [key, value] of exported)
    if (target === "server" || value.constant) writer.name(value, locals.get(key));
  for (const value of order) if (value !== root || root.kind !== "mapping") writer.write(value);
  if (target === "server" && !root.constant) writer.statements.push(`${writer.reader}.finish();`);

  const specifiers: string[] = [];
  for (const [key, local] of locals) {
    const value = root.kind === "mapping" ? root.entries.get(key) : undefined;
    const code = value ? checked(value, writer.code(value)) : "undefined";
    if (code !== local) writer.statements.push(`const ${local} = ${code};`);
    specifiers.push(local === key ? key : `${local} as ${key}`);
  }
  const config = root.kind === "mapping" ? writer.mapping(root, locals) : writer.code(root);
  writer.statements.push(`export default ${checked(root, config)};`);
  if (specifiers.length) writer.statements.push(`export { ${specifiers.join(", ")} };`);

  const prelude = writer.readsVariables(root) ? [readerDeclaration(program, options, writer)] : [];
  return `${[...writer.imports(), ...prelude, ...writer.statements].join("\n")}\n`;
}

function readerDeclaration(program: Program, { built = {} }: EmitOptions, writer: ExpressionWriter): string {
  const { source, section, suffix, target, variables } = program;
  const wanted = variables.flatMap(({ name }) =>
    name.kind === "literal" ? [`${name.value}`, `${name.value}${suffix ?? ""}`] : [],
  );
  const hasComputedName = wanted.length < variables.length * 2;
  const carried = (hasComputedName ? Object.keys(built) : wanted).filter((name) =>
    Object.hasOwn(built, name),
  );
  const options = {
    file: source.name,
    section,
    suffix,
    built: carried.length ? Object.fromEntries(carried.map((name) => [name, built[name]])) : undefined,
  };
  const env = `${PURE}${writer.runtime(target === "server" ? "processEnv" : "browserEnv")}()`;
  return `const ${writer.reader} = ${PURE}${writer.runtime("createReader")}(${env}, ${toLiteral(options)});`;
}

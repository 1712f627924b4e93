import type { Program } from "../../model/program.ts";
import { describeCause, isHiddenFrom } from "../../model/secrecy.ts";
import type { Value } from "../../model/value.ts";
import { type EmitOptions, ExpressionWriter } from "./expressions.ts";
import { Identifiers, isExportName } from "./identifiers.ts";
import { PURE, toLiteral } from "./literal.ts";

/** The top-level names that a client cannot import, each with what makes its value server-only. */
export function serverOnlyExports({ root, target }: Program): Map<string, string> {
  const exported: [string, Value][] =
    root.kind === "mapping" ? [...root.entries].filter(([key]) => isExportName(key)) : [["default", root]];
  return new Map(
    exported.flatMap(([name, { serverOnly }]) =>
      serverOnly && target === "client" ? [[name, describeCause(serverOnly)]] : [],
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
  const { root, target, order, allKeys } = program;
  if (isHiddenFrom(target, root)) return "export {};\n";

  const entries = root.kind === "mapping" ? [...root.entries] : [];
  const exported = entries.filter(([key, value]) => isExportName(key) && !isHiddenFrom(target, value));
  const otherKeys =
    root.kind === "mapping"
      ? [...new Set(allKeys)].filter((key) => isExportName(key) && !root.entries.has(key))
      : [];
  const names = new Identifiers();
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
    if (target === "server" || value.isConstant) writer.name(value, locals.get(key));
  for (const value of order) if (value !== root || root.kind !== "mapping") writer.write(value);
  if (target === "server" && !root.isConstant) writer.statements.push(`${writer.reader}.finish();`);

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

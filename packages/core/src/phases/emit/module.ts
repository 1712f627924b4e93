import type { Program } from "../../model/program.ts";
import { isHiddenFrom } from "../../model/secrecy.ts";
import type { Mapping, Value } from "../../model/value.ts";
import { customOf } from "../../model/values.ts";
import { type EmitOptions, ExpressionWriter } from "./expressions.ts";
import { Identifiers, isExportName, PUBLIC_EXPORT } from "./identifiers.ts";
import { readerDeclaration } from "./reader.ts";

/** Whether the module imports the tags module. */
export function needsTags({ order }: Program): boolean {
  return order.some(customOf);
}

/** Writes the JavaScript module of a program, for its target. */
export function emitModule(program: Program, options: EmitOptions): string {
  const { root, target } = program;
  if (isHiddenFrom(target, root)) return "export {};\n";

  const names = new Identifiers();
  const locals = new Map(exportNamesOf(program).map((key) => [key, names.claim(key)]));
  const writer = new ExpressionWriter(program, options, names);
  if (root.kind === "mapping") writeMapping(root, program, writer, locals, names);
  else {
    writer.writeAll();
    writer.statements.push(`export default ${writer.checked(root, writer.code(root))};`);
  }
  const prelude = writer.needsReader(root) ? [readerDeclaration(program, options, writer)] : [];
  return `${[...writer.imports(), ...prelude, ...writer.statements].join("\n")}\n`;
}

/** A key that only other sections have is exported too, so that an import works in every mode. */
function exportNamesOf({ root, target, allKeys }: Program): string[] {
  if (root.kind !== "mapping") return [];
  const names: string[] = [];
  for (const [key, value] of root.entries)
    if (isExportName(key) && !isHiddenFrom(target, value)) names.push(key);
  for (const key of allKeys()) if (!root.entries.has(key) && isExportName(key)) names.push(key);
  return names;
}

function writeMapping(
  root: Mapping,
  program: Program,
  writer: ExpressionWriter,
  locals: Map<string, string>,
  names: Identifiers,
): void {
  const { statements } = writer;
  const view = program.publicView as Mapping;
  for (const [key, local] of locals) {
    const value = root.entries.get(key);
    if (value && !writer.isChecked(value)) writer.name(value, local);
  }
  writer.writeAll([root, view]);

  const specifiers: string[] = [];
  for (const [key, local] of locals) {
    const value = root.entries.get(key);
    const code = value ? writer.checked(value, writer.code(value)) : "undefined";
    if (code !== local) statements.push(`const ${local} = ${code};`);
    specifiers.push(local === key ? key : `${local} as ${key}`);
  }

  const localOf = (key: string, member: Value): string | undefined =>
    member === root.entries.get(key) ? locals.get(key) : undefined;
  const codeOf = (mapping: Mapping): string => writer.checked(mapping, writer.mapping(mapping, localOf));
  let config = codeOf(root);
  if (!program.source.isServerOnly && !root.entries.has(PUBLIC_EXPORT) && !locals.has(PUBLIC_EXPORT)) {
    const local = names.claim(PUBLIC_EXPORT);
    statements.push(`const ${local} = ${view === root ? config : codeOf(view)};`);
    if (view === root) config = local;
    specifiers.push(local === PUBLIC_EXPORT ? local : `${local} as ${PUBLIC_EXPORT}`);
  }
  statements.push(`export default ${config};`);
  if (specifiers.length) statements.push(`export { ${specifiers.join(", ")} };`);
}

import type { Program } from "../../model/program.ts";
import { isHiddenFrom } from "../../model/secrecy.ts";
import type { Mapping, Value } from "../../model/value.ts";
import { customOf } from "../../model/values.ts";
import { type EmitOptions, ExpressionWriter } from "./expressions.ts";
import { Identifiers, isExportName, MASKED_EXPORT, PUBLIC_EXPORT } from "./identifiers.ts";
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
    const config = writer.checked(root, writer.code(root));
    writer.statements.push(
      `export default ${withMaskedLogs(config, () => writer.code(program.maskedView), program, writer)};`,
    );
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
  const { publicView, maskedView, source, target } = program;
  for (const [key, local] of locals) {
    const value = root.entries.get(key);
    if (value && !writer.isChecked(value)) writer.name(value, local);
  }
  writer.writeAll([root, publicView, maskedView]);

  const specifiers: string[] = [];
  for (const [key, local] of locals) {
    const value = root.entries.get(key);
    const code = value ? writer.checked(value, writer.code(value)) : "undefined";
    if (code !== local) statements.push(`const ${local} = ${code};`);
    specifiers.push(local === key ? key : `${local} as ${key}`);
  }

  const localOf = (key: string, member: Value): string | undefined =>
    member === root.entries.get(key) ? locals.get(key) : undefined;
  const codeOf = (view: Value): string =>
    view.kind === "mapping" ? writer.checked(view, writer.mapping(view, localOf)) : writer.code(view);
  let config = codeOf(root);
  /** A real key of the same name wins over the export. */
  function exportView(name: string, view: Value): string {
    const code = view === root ? config : codeOf(view);
    if (root.entries.has(name) || locals.has(name)) return code;
    const local = names.claim(name);
    statements.push(`const ${local} = ${code};`);
    if (view === root) config = local;
    specifiers.push(local === name ? local : `${local} as ${name}`);
    return local;
  }
  if (!source.isServerOnly) exportView(PUBLIC_EXPORT, publicView);
  const masked = target === "server" ? exportView(MASKED_EXPORT, maskedView) : config;
  statements.push(`export default ${withMaskedLogs(config, () => masked, program, writer)};`);
  if (specifiers.length) statements.push(`export { ${specifiers.join(", ")} };`);
}

function withMaskedLogs(
  config: string,
  masked: () => string,
  { maskLogs, maskedView, root }: Program,
  writer: ExpressionWriter,
): string {
  return maskLogs && maskedView !== root ? `${writer.runtime("maskLogs")}(${config}, ${masked()})` : config;
}

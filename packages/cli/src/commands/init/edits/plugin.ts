import type { ImportDeclaration } from "@babel/types";
import { type BuildTool, configOf } from "../build-tools.ts";
import { ConfigModule } from "./config-module.ts";
import { append, type Insertion, insert, type Span } from "./insertions.ts";
import { type Step, UnsafeEdit } from "./step.ts";

/** Puts Nero into the tool's config. */
export function pluginStep(tool: BuildTool): Step {
  const file = configOf(tool);
  return {
    file,
    subject: "Nero",
    lines: tool.sample,
    edit(text): string {
      const module = new ConfigModule(text ?? "");
      if (text !== undefined && uses(module, tool.entry)) return text;
      if (tool.entry === "nero/rollup")
        throw new UnsafeEdit("only you know whether it builds for a server or a browser");
      if (text === undefined) return tool.sample;
      if (/\.c[jt]s$/.test(file))
        throw new UnsafeEdit("it is CommonJS, and has to be renamed to .mjs or .mts first");
      const other = ["nero/vite", "nero/rollup"].find((entry) => uses(module, entry));
      if (other) throw new UnsafeEdit(`it uses "${other}", which this has to replace`);
      return addNero(text, module, tool);
    },
  };
}

function addNero(text: string, module: ConfigModule, { name, entry, list }: BuildTool): string {
  const firstString = module.nodes.find((node) => node.type === "StringLiteral");
  const specifier = firstString && text[spanOf(firstString).start] === "'" ? `'${entry}'` : `"${entry}"`;
  const insertions: Insertion[] = [];
  let item = specifier;
  if (name !== "nuxt") {
    const [imported] = importsOf(module, entry);
    const local = imported?.call ?? freeName(module);
    if (!imported) insertions.push(addImport(text, module, `import ${local} from ${specifier}`));
    item = `${local}()`;
  }
  for (const { node, missing } of module.placesOf(list)) {
    const last = (node.type === "ArrayExpression" ? node.elements : node.properties).at(-1);
    insertions.push(...append(text, spanOf(node), last ? spanOf(last) : undefined, [nest(missing, item)]));
  }
  return insert(text, insertions);
}

function nest([key, ...rest]: string[], item: string): string {
  if (key === undefined) return item;
  return rest.length ? `${key}: { ${nest(rest, item)} }` : `${key}: [${item}]`;
}

/** Whether an import of the entry is put to use, or it is named elsewhere, as in `import()` or Nuxt's list. */
function uses(module: ConfigModule, entry: string): boolean {
  const mentions = module.nodes.filter((node) => node.type === "StringLiteral" && node.value === entry);
  return (
    mentions.length > declarationsOf(module, entry).length ||
    importsOf(module, entry).some(({ isUsed }) => isUsed)
  );
}

function declarationsOf(module: ConfigModule, entry: string): ImportDeclaration[] {
  return module.nodes.flatMap((node) =>
    node.type === "ImportDeclaration" && node.source.value === entry ? node : [],
  );
}

function importsOf(module: ConfigModule, entry: string): { call: string; isUsed: boolean }[] {
  return declarationsOf(module, entry)
    .flatMap(({ importKind, specifiers }) => (importKind === "type" ? [] : specifiers))
    .filter((specifier) => specifier.type !== "ImportSpecifier" || specifier.importKind !== "type")
    .map(({ type, local: { name } }) => ({
      call: type === "ImportNamespaceSpecifier" ? `${name}.default` : name,
      isUsed: module.mentions(name, { inImports: false }),
    }));
}

function freeName(module: ConfigModule): string {
  let name = module.mentions("nero") ? "neroPlugin" : "nero";
  for (let number = 2; module.mentions(name); number++) name = `neroPlugin${number}`;
  return name;
}

function addImport(text: string, { file }: ConfigModule, statement: string): Insertion {
  const { body, interpreter, directives } = file.program;
  const omitsSemicolons =
    body.some((node) => /[)'"]/.test(text.charAt(spanOf(node).end - 1))) || !text.includes(";");
  const line = omitsSemicolons ? statement : `${statement};`;
  const first = body[0] ? spanOf(body[0]).start : 0;
  // These comments work only at the top. Any other may belong to the statement below it.
  const pragmas = (file.comments ?? []).filter(
    (comment) => spanOf(comment).start < first && /^\/\s*<|^\s*@ts-(no)?check/.test(comment.value),
  );
  const imports = body.filter((node) => node.type === "ImportDeclaration");
  const above = imports.at(-1) ?? pragmas.at(-1) ?? directives.at(-1) ?? interpreter;
  if (!above) return { at: 0, text: `${line}\n\n` };

  const { end } = spanOf(above);
  const rest = /^[ \t]*(\/\/.*)?(?=\r?\n)/.exec(text.slice(end));
  return rest ? { at: end + rest[0].length, text: `\n${line}` } : { at: end, text: `\n${statement};` };
}

function spanOf({ start, end }: { start?: number | null; end?: number | null }): Span {
  return { start: start ?? 0, end: end ?? 0 };
}

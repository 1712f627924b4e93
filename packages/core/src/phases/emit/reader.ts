import type { Program } from "../../model/program.ts";
import type { Helper } from "../../model/value.ts";
import { aliased, hasPrivateName, namesOf } from "../../model/values.ts";
import { ALL_OPTIONAL } from "../../runtime/reader.ts";
import type { EmitOptions, ExpressionWriter } from "./expressions.ts";
import { PURE, toLiteral } from "./literal.ts";

/** The statement that sets up a module's reader, with its sources. */
export function readerDeclaration(program: Program, options: EmitOptions, writer: ExpressionWriter): string {
  const { source, section, suffix, strict, secretFiles, target } = program;
  const { built = {}, dev, buildMode } = options;
  const names = askedNames(program, options, writer);
  const asked = <Item>(all: Record<string, Item> = {}): Record<string, Item> =>
    Object.fromEntries(
      names.flatMap((name) => (Object.hasOwn(all, name) ? [[name, all[name] as Item]] : [])),
    );
  const values = names.some((name) => Object.hasOwn(built, name)) ? asked(built) : undefined;
  const call = (name: Helper["name"], first: string, ...data: unknown[]): string =>
    `${PURE}${writer.runtime(name)}(${[first, ...data.map(toLiteral)].join(", ")})`;

  let reader = call("createReader", call(target === "server" ? "processEnv" : "browserEnv", ""), {
    file: source.name,
    section,
    strict: strict || undefined,
    built: dev ? undefined : values,
  });
  if (buildMode !== undefined) reader = call("joinBuild", reader, buildMode);
  if (dev && values) reader = call("withSource", reader, { values, places: asked(dev.places) });
  if (suffix) reader = call("withAlias", reader, suffix);
  if (secretFiles && program.variables.some(({ holdsServerOnly }) => holdsServerOnly))
    reader = call(
      "withSecretFiles",
      reader,
      program.publicNames,
      ...(program.variables.some(hasPrivateName) ? [true] : []),
    );
  if (dev && target === "server") reader = call("withFreshExports", reader);

  return `const ${writer.reader} = ${reader};`;
}

/** The names that the reader may look up. */
function askedNames(
  { variables, suffix, secretFiles }: Program,
  { built = {}, dev }: EmitOptions,
  writer: ExpressionWriter,
): string[] {
  const names = variables.filter((variable) => writer.needsReader(variable)).map(namesOf);
  if (names.some(({ length }) => !length)) return Object.keys(built);
  return [
    ...aliased(names.flat(), suffix).flatMap((name) => (secretFiles ? [name, `${name}_FILE`] : name)),
    ...(dev ? ALL_OPTIONAL : []),
  ];
}

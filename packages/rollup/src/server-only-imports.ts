import type { Project } from "@nero/project";
import { parseId, serverOnlyMessage } from "@nero/project";
import type { PluginContext } from "rollup";

type Statement = ReturnType<PluginContext["parse"]>["body"][number];

/** The names that a statement takes from another module. */
function importedNames(statement: Statement): string[] {
  if (statement.type !== "ImportDeclaration" && statement.type !== "ExportNamedDeclaration") return [];
  return statement.specifiers.flatMap((specifier) => {
    if (specifier.type === "ImportNamespaceSpecifier") return [];
    if (specifier.type === "ImportDefaultSpecifier") return ["default"];
    const name = specifier.type === "ImportSpecifier" ? specifier.imported : specifier.local;
    return [name.type === "Identifier" ? name.name : String(name.value)];
  });
}

/**
 * Explains each import of a server-only key in a module's code. The bundler would refuse it too, but only
 * as an export that does not exist.
 */
export async function findServerOnlyImports(
  context: PluginContext,
  project: Project,
  importer: { id: string; code: string },
  serverOnlyIn: (id: string) => Map<string, string>,
): Promise<string[]> {
  const messages: string[] = [];
  for (const statement of context.parse(importer.code).body) {
    const names = importedNames(statement);
    const source = names.length && "source" in statement ? statement.source?.value : undefined;
    const resolved = typeof source === "string" ? await context.resolve(source, importer.id) : null;
    if (!resolved) continue;
    const causes = serverOnlyIn(resolved.id);
    for (const name of names) {
      const cause = causes.get(name);
      if (!cause) continue;
      const message = serverOnlyMessage(
        project.nameOf(parseId(resolved.id).file),
        name,
        cause,
        project.settings.prefixes,
      );
      messages.push(`${message} It is imported by ${project.nameOf(importer.id)}.`);
    }
  }
  return messages;
}

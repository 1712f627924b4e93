import { readFileSync } from "node:fs";
import type { Project } from "@nero/project";
import { parseId, YAML_NAME } from "@nero/project";
import type { OutputBundle, Plugin, PluginContext } from "rollup";
import type { Host } from "../host.ts";
import { findServerOnlyImports } from "../server-only-imports.ts";
import { metaOf } from "./compile.ts";
import { sourceRefusal } from "./load.ts";

/** Fails a build that would hand something server-only to a browser. */
export function guardPlugin(host: Host): Plugin {
  return {
    name: "nero:guard",
    async buildEnd(): Promise<void> {
      const { project } = host;
      if (project.compiledFiles.size && host.target === "client")
        await refuseServerOnlyImports(this, project);
    },
    async generateBundle({ format }, bundle): Promise<void> {
      const { project } = host;
      if (format === "iife" || format === "umd") refuseBrowserFormat(this, project, bundle, format);
      if (host.target === "client" && !project.options.exposeSource)
        await refuseAssets(this, project, bundle);
    },
  };
}

async function refuseServerOnlyImports(context: PluginContext, project: Project): Promise<void> {
  const serverOnlyIn = (id: string): Map<string, string> => new Map(metaOf(context, id)?.serverOnlyExports);
  const configs = [...context.getModuleIds()].filter((id) => metaOf(context, id)?.serverOnlyExports.length);
  const messages: string[] = [];
  for (const id of new Set(configs.flatMap((config) => context.getModuleInfo(config)?.importers ?? []))) {
    const code = context.getModuleInfo(id)?.code;
    // An importer that cannot be parsed has an error of its own, and a missing export still fails the build.
    if (code)
      messages.push(
        ...(await findServerOnlyImports(context, project, { id, code }, serverOnlyIn).catch(() => [])),
      );
  }
  if (messages.length) context.error(messages.join("\n"));
}

function refuseBrowserFormat(
  context: PluginContext,
  project: Project,
  bundle: OutputBundle,
  format: string,
): void {
  for (const id of Object.values(bundle).flatMap((output) =>
    output.type === "chunk" ? output.moduleIds : [],
  )) {
    const cause = metaOf(context, id)?.serverOnly;
    if (!cause) continue;
    context.error(
      `${project.nameOf(parseId(id).file)} is server-only because of ${cause}, but ${format} output is meant for a ` +
        'browser. Say which side this build is for: nero({ target: "client" }) or nero({ target: "server" }).',
    );
  }
}

/** `new URL("./app.nero.yml", import.meta.url)`, HTML and CSS can copy or inline a file without importing it. */
async function refuseAssets(context: PluginContext, project: Project, bundle: OutputBundle): Promise<void> {
  const copies = Object.values(bundle).flatMap((output) => {
    const content = output.type === "chunk" ? output.code : output.source;
    if (YAML_NAME.test(output.fileName)) return [Buffer.from(content)];
    const inlined = typeof content === "string" ? content.matchAll(/data:text\/yaml;base64,([\w+/=]+)/g) : [];
    return Array.from(inlined, ([, data = ""]) => Buffer.from(data, "base64"));
  });
  if (!copies.length) return;
  for (const file of await project.findConfigs()) {
    const bytes = readFileSync(file);
    if (bytes.length && copies.some((copy) => copy.equals(bytes)))
      context.error(sourceRefusal(project.nameOf(file)));
  }
}

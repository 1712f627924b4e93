import {
  type Compiled,
  carriedOf,
  describeCause,
  describeIssue,
  describeVariables,
  exposingLines,
  isSourceRequest,
  type ManifestVariable,
  type NeroIssue,
  type Program,
  parseId,
  workspaceNotes,
  YAML_ID,
} from "@nero/project";
import type { Plugin, PluginContext } from "rollup";
import { toBundlerError } from "../bundler-error.ts";
import { compileModule, type Host } from "../host.ts";
import { RUNTIME_ID } from "./virtual.ts";

// A map without its other fields makes Nuxt's dev server hang when the module throws.
const NO_SOURCES = { version: 3, sources: [], names: [], mappings: "" };

/** What later hooks know about a compiled config. */
export interface ConfigMeta {
  /** The variables of a client's or a library's module. */
  variables?: ManifestVariable[];
  /** Why a module that was built for no stated target must stay off a browser. */
  serverOnly?: string;
}

export function metaOf(context: PluginContext, id: string): ConfigMeta | undefined {
  return YAML_ID.test(id) ? context.getModuleInfo(id)?.meta.nero : undefined;
}

/** Puts the module in the place of the stand-in of `nero:load`. It has to run after other YAML plugins. */
export function compilePlugin(host: Host, order?: "post"): Plugin {
  const warnings: NeroIssue[] = [];
  return {
    name: "nero:compile",
    // From inside `transform`, Rollup would put the file's name in front of each a second time.
    buildEnd(): void {
      for (const message of new Set(warnings.splice(0).map(describeIssue))) this.warn(message);
    },
    transform: {
      order,
      filter: { id: YAML_ID },
      handler(standIn, id) {
        const request = parseId(id);
        const { file } = request;
        if (!host.claimed.has(file) || isSourceRequest(request)) return null;
        // A build that only follows imports, as plugin-rsc makes, empties every module, the runtime too.
        if (!standIn.trim()) return null;

        const { project } = host;
        // These come first, since they may be why the file does not compile.
        for (const note of workspaceNotes(project, file, {
          folder: host.root,
          sources: () => host.sources(),
        }))
          this.warn(describeIssue(note));
        let compiled: Compiled | undefined;
        try {
          compiled = compileModule(host, id);
          const sources = compiled.variables.length ? host.sources() : [];
          const { values: built, places } = carriedOf(project, sources, {
            program: compiled,
            withPrivate: host.carriesPrivate,
          });
          const code = compiled.emit({
            runtime: RUNTIME_ID,
            tags: project.tags.path,
            built,
            dev: host.isDev ? { places } : undefined,
            buildMode: host.buildMode,
          });
          if (!host.isDev)
            warnings.push(
              ...compiled.warnings,
              ...(compiled.target === "client" ? exposingLines(project, sources) : []),
            );
          if (!host.writesDeclarations) host.declarations.update(file, (message) => this.warn(message));
          return {
            code,
            map: NO_SOURCES,
            moduleType: "js",
            meta: { nero: describe(compiled, built, host) },
          };
        } catch (error) {
          this.error(toBundlerError(error, file, host));
        } finally {
          host.onCompile?.(id, compiled);
          for (const tagFile of project.tags.files) this.addWatchFile(tagFile);
          for (const input of project.history.inputsOf(file)) host.watch(this, input);
        }
      },
    },
  };
}

function describe(program: Program, built: Record<string, string>, host: Host): ConfigMeta {
  const { root, target, source } = program;
  const cause = source.isServerOnly
    ? "its name"
    : root.holdsServerOnly && describeCause(root.holdsServerOnly);
  return {
    variables: target === "client" || host.isLibrary ? describeVariables(program, built) : undefined,
    serverOnly: host.target ? undefined : cause,
  };
}

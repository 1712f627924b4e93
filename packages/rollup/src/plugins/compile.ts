import {
  type Compiled,
  describeCause,
  describeIssue,
  describeVariables,
  isServerFile,
  isSourceRequest,
  type ManifestVariable,
  type Program,
  parseId,
  serverOnlyExports,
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
  /** The exports that a client lacks, each with its cause. */
  serverOnlyExports: [name: string, cause: string][];
  /** The variables of a client module. */
  variables?: ManifestVariable[];
  /** Why a module that was built for no stated target must stay off a browser. */
  serverOnly?: string;
}

export function metaOf(context: PluginContext, id: string): ConfigMeta | undefined {
  return YAML_ID.test(id) ? context.getModuleInfo(id)?.meta.nero : undefined;
}

/** Puts the module in the place of the stand-in of `nero:load`. It has to run after other YAML plugins. */
export function compilePlugin(host: Host, order?: "post"): Plugin {
  return {
    name: "nero:compile",
    transform: {
      order,
      filter: { id: YAML_ID },
      handler(standIn, id) {
        const request = parseId(id);
        const { file } = request;
        if (!host.claimed.has(file) || isSourceRequest(request)) return null;
        // A build that only follows imports, as plugin-rsc makes, empties every module, the runtime too.
        if (!standIn.trim()) return null;

        let program: Compiled | undefined;
        try {
          program = compileModule(host, id);
        } catch (error) {
          this.error(toBundlerError(error, file));
        } finally {
          host.onCompile?.(id, program);
          for (const tagFile of host.project.tags.files) this.addWatchFile(tagFile);
        }
        for (const warning of program.warnings) this.warn(describeIssue(warning));
        if (!host.declaresAtEnd) host.declarations.update(file, (message) => this.warn(message));

        const built = program.variables.length ? host.builtEnv() : {};
        const code = program.emit({
          runtime: RUNTIME_ID,
          tags: host.project.tags.path,
          built,
          buildMode: host.buildMode,
        });
        const nero = describe(program, built, !host.target);
        return { code, map: NO_SOURCES, moduleType: "js", meta: { nero } };
      },
    },
  };
}

function describe(program: Program, built: Record<string, string>, lacksTarget: boolean): ConfigMeta {
  const { root, target, source } = program;
  const cause = isServerFile(source.name) ? "its name" : root.taint && describeCause(root.taint);
  return {
    serverOnlyExports: [...serverOnlyExports(program)],
    variables: target === "client" ? describeVariables(program, built) : undefined,
    serverOnly: lacksTarget ? cause : undefined,
  };
}

import {
  describeCause,
  describeIssue,
  describeVariables,
  emitModule,
  isServerFile,
  type ManifestVariable,
  type Program,
  withheldExports,
} from "@nero/core";
import type { Plugin, PluginContext } from "rollup";
import { toBundlerError } from "../bundler-error.ts";
import type { Context, Host } from "../host.ts";
import { isSourceRequest, parseId, YAML_ID } from "../ids.ts";
import { RUNTIME_ID } from "./virtual.ts";

/** What later hooks know about a compiled config. */
export interface ConfigMeta {
  /** The exports that a client lacks, each with its cause. */
  withheld: [name: string, cause: string][];
  /** The variables of a client module. */
  variables?: ManifestVariable[];
  /** Why a module that was built for no stated target must stay off a browser. */
  serverOnly?: string;
}

export function metaOf(context: PluginContext, id: string): ConfigMeta | undefined {
  return YAML_ID.test(id) ? context.getModuleInfo(id)?.meta.nero : undefined;
}

export function compileModule(host: Host, context: Context, id: string, text: string): Program {
  const { file, root } = parseId(id);
  const target = host.target(context);
  return host.project.compile(file, text, { root, target: target ?? "server", refuseSecrets: !target });
}

/** Turns the text that `nero:load` put aside into a module. It has to run after other YAML plugins. */
export function compilePlugin(host: Host, texts: Map<string, string>, order?: "post"): Plugin {
  return {
    name: "nero:compile",
    transform: {
      order,
      filter: { id: YAML_ID },
      handler(_standIn, id) {
        const request = parseId(id);
        const { file } = request;
        const text = texts.get(file);
        if (text === undefined || isSourceRequest(request)) return null;

        let program: Program | undefined;
        try {
          program = compileModule(host, this, id, text);
        } catch (error) {
          this.error(toBundlerError(error, file));
        } finally {
          host.onCompile?.(this, id, program);
          for (const tagFile of host.project.tagFiles) this.addWatchFile(tagFile);
        }
        for (const warning of program.warnings) this.warn(describeIssue(warning));
        if (!host.declaresAtEnd?.(this))
          host.declarations.update(file, (message) => this.warn(message), text);

        const built = program.variables.length ? host.builtEnv(this) : {};
        const code = emitModule(program, { runtime: RUNTIME_ID, tags: host.project.tagsModule, built });
        const nero = describe(program, built, !host.target(this));
        return { code, map: { mappings: "" }, moduleType: "js", meta: { nero } };
      },
    },
  };
}

function describe(program: Program, built: Record<string, string>, lacksTarget: boolean): ConfigMeta {
  const { root, target, source } = program;
  const cause = isServerFile(source.name) ? "its name" : root.taint && describeCause(root.taint);
  return {
    withheld: [...withheldExports(program)],
    variables: target === "client" ? describeVariables(program, built) : undefined,
    serverOnly: lacksTarget ? cause : undefined,
  };
}

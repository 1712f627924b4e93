import {
  compilePlugin,
  guardPlugin,
  loadPlugin,
  manifestPlugin,
  VIRTUAL_ID,
  virtualPlugin,
  watchPlugin,
} from "@nero/rollup/hooks";
import type { Plugin as RollupPlugin } from "rollup";
import type { Plugin } from "vite";
import { EnvironmentHost } from "./host.ts";
import { devGuardPlugin } from "./plugins/dev-guard.ts";
import { devImportsPlugin } from "./plugins/dev-imports.ts";
import { hotUpdatePlugin } from "./plugins/hot-update.ts";
import { scannerPlugin } from "./plugins/optimizer.ts";
import { typesPlugin } from "./plugins/types.ts";
import { workerVariablesPlugin } from "./plugins/worker-variables.ts";
import type { ProjectOf } from "./vite-project.ts";

type Choice = (host: EnvironmentHost) => (Plugin | RollupPlugin | false)[];

// Each hook costs a call from Rolldown into JavaScript, so none is added where it has nothing to do.
const early: Choice = (host) => [
  loadPlugin(host),
  virtualPlugin(host, { id: VIRTUAL_ID }),
  host.isDev && scannerPlugin(host),
  host.isDev && devGuardPlugin(host),
];

const late: Choice = (host) => {
  const { isDev, isWorker, vite } = host;
  const isClient = host.target === "client";
  return [
    compilePlugin(host),
    isClient && (isDev ? devImportsPlugin(host) : guardPlugin(host)),
    isClient &&
      !isDev &&
      (isWorker ? workerVariablesPlugin(vite) : manifestPlugin(host, vite.workerVariables)),
    (isDev || !!vite.config.build.watch) && watchPlugin(host),
    isDev && hotUpdatePlugin(host),
    !isWorker && typesPlugin(host),
  ];
};

/** Gives each environment plugins of its own, so that none has to ask whom it is working for. */
export function environmentPlugins(projectOf: ProjectOf): Plugin[] {
  const hosts = new WeakMap<object, EnvironmentHost>();
  const stage = (enforce: "pre" | "post", choose: Choice): Plugin => ({
    name: `nero:${enforce}`,
    enforce,
    applyToEnvironment(environment): Plugin[] {
      const host =
        hosts.get(environment) ??
        new EnvironmentHost(projectOf(environment.getTopLevelConfig()), environment.config);
      hosts.set(environment, host);
      return choose(host).filter(Boolean) as Plugin[];
    },
  });
  return [stage("pre", early), stage("post", late)];
}

import { cached } from "@nero/project";
import {
  bareImportsPlugin,
  clientReadsPlugin,
  compilePlugin,
  externalsPlugin,
  loadPlugin,
  manifestPlugin,
  mentionsPlugin,
  OutputScan,
  outputPlugin,
  resolvePlugin,
  VIRTUAL_ID,
  virtualPlugin,
  watchPlugin,
} from "@nero/rollup/hooks";
import type { Plugin as RollupPlugin } from "rollup";
import type { Plugin } from "vite";
import { EnvironmentHost } from "./host.ts";
import { devGuardPlugin } from "./plugins/dev-guard.ts";
import { devImportsPlugins } from "./plugins/dev-imports.ts";
import { hotUpdatePlugin } from "./plugins/hot-update.ts";
import { includeEditsPlugin } from "./plugins/include-edits.ts";
import { libraryPlugin } from "./plugins/library.ts";
import { scannerPlugin } from "./plugins/optimizer.ts";
import { buildTypesPlugin, devTypesPlugin } from "./plugins/types.ts";
import { workerVariablesPlugin } from "./plugins/worker-variables.ts";
import type { ProjectOf } from "./vite-project.ts";

type PluginsFor = (host: EnvironmentHost) => (Plugin | RollupPlugin | false)[];

// Each hook costs a call from Rolldown into JavaScript, so none is added where it has nothing to do.
const early: PluginsFor = (host) => [
  !host.isDev && externalsPlugin(host),
  resolvePlugin(host),
  loadPlugin(host),
  virtualPlugin(host, { id: VIRTUAL_ID }),
  host.isDev && scannerPlugin(host),
  host.isDev && devGuardPlugin(host),
  host.isDev && includeEditsPlugin(host.project),
];

const late: PluginsFor = (host) => [
  compilePlugin(host),
  ...(host.target === "client" ? ofClient(host) : [!host.isDev && bareImportsPlugin(host)]),
  (host.isDev || !!host.vite.config.build.watch) && watchPlugin(host),
  host.isLibrary && libraryPlugin(host),
  host.isDev && hotUpdatePlugin(host),
  host.isDev ? devTypesPlugin(host) : !host.isWorker && buildTypesPlugin(host),
];

const ofClient: PluginsFor = (host) => {
  const { vite } = host;
  if (host.isDev)
    return [
      ...devImportsPlugins(host),
      ...(host.isBundled ? [mentionsPlugin(host), outputPlugin(host)] : []),
    ];
  // A worker's files become part of the page's output, and are scanned there.
  const scan = host.isWorker ? undefined : new OutputScan(host);
  if (scan) vite.outputScans.push(scan);
  return [
    clientReadsPlugin(host),
    mentionsPlugin(host),
    outputPlugin(host, scan),
    host.isWorker ? workerVariablesPlugin(vite) : manifestPlugin(host, vite.workerVariables),
  ];
};

/** Gives each environment plugins of its own, so that none has to ask whom it is working for. */
export function environmentPlugins(projectOf: ProjectOf): Plugin[] {
  const hosts = new WeakMap<object, EnvironmentHost>();
  const stage = (enforce: "pre" | "post", choose: PluginsFor): Plugin => ({
    name: `nero:${enforce}`,
    enforce,
    applyToEnvironment(environment): Plugin[] {
      const vite = projectOf(environment.getTopLevelConfig());
      const host = cached(hosts, environment, () => new EnvironmentHost(vite, environment.config));
      return choose(host).filter(Boolean) as Plugin[];
    },
  });
  return [stage("pre", early), stage("post", late)];
}

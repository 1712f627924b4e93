import {
  type Declarations,
  type NamedSource,
  offerToServerCode,
  type Project,
  parseId,
  processSource,
  withQuery,
  YAML_ID,
} from "@nero/project";
import { type Host, modulePlugins, watchPlugin } from "@nero/rollup/hooks";
import type { Plugin } from "rollup";
import type { NitroConfig } from "./nuxt.ts";

// The block follows the charset, which has to come early. Nuxt's scripts are modules, so they run after it.
const DATA_BLOCK = `import { publicEnvScript } from "virtual:nero";
export default ({ hooks }) => {
  hooks.hook("render:html", ({ head }) => void head.push(publicEnvScript()));
};`;

// In dev, Nitro shows the error that ends its worker on the page alone.
const CRASH_REPORT = `process.on("uncaughtExceptionMonitor", (error) => {
  if (error?.name === "NeroError") console.error(error.message);
});`;

export interface NitroProject {
  project: Project;
  /** The app's folder, which in a workspace may lie below the project's. */
  root: string;
  declarations: Declarations;
  /** What the `.env` files set. */
  dotEnv: NamedSource;
  mode: string;
  isDev: boolean;
}

/** Nitro bundles `server/` with Rollup, where Vite's plugins do not reach. It also renders the pages' heads. */
export function extendNitro(
  config: NitroConfig,
  { project, root, declarations, dotEnv, mode, isDev }: NitroProject,
): void {
  // Nitro prerenders with a bundle of its own, in this process.
  if (!isDev) offerToServerCode(project, "build", mode, dotEnv);
  const host: Host = {
    project,
    declarations,
    target: "server",
    isDev,
    buildMode: isDev ? undefined : mode,
    claimed: new Set(),
    root,
    carriesPrivate: isDev,
    sources: () => [processSource(), dotEnv],
    watch: (context, file) => context.addWatchFile(file),
  };
  const plugins = [
    ...modulePlugins(host),
    nitroResolvePlugin(project),
    watchPlugin(host),
    ...(isDev ? [{ name: "nero:crash-report", intro: CRASH_REPORT }] : []),
  ];
  config.rollupConfig = {
    ...config.rollupConfig,
    plugins: [plugins, config.rollupConfig?.plugins ?? []].flat(),
  };
  // Nitro takes the id of a plugin for a path, even that of a virtual one.
  const dataBlockId = `${root}/nero-data-block.mjs`;
  config.virtual = { ...config.virtual, [dataBlockId]: DATA_BLOCK };
  config.plugins = [...(config.plugins ?? []), dataBlockId];
}

/** Left to itself, Nitro would trip over `?root=`, and drop an import that is there only to check the variables. */
function nitroResolvePlugin(project: Project): Plugin {
  return {
    name: "nero:nitro-resolve",
    async resolveId(source, importer, options) {
      if (!YAML_ID.test(source)) return null;
      const { file, query } = parseId(source);
      const id = (await this.resolve(file, importer, options))?.id;
      return id && project.handles(id) ? { id: withQuery(id, query), moduleSideEffects: true } : null;
    },
  };
}

import { copyFileSync, existsSync } from "node:fs";
import { join } from "node:path";
import {
  Declarations,
  envDirOf,
  envFilesIn,
  MANIFEST_FILE,
  mergeOptions,
  type NeroOptions,
  openProject,
  processSource,
  readEnvFiles,
  toPosix,
} from "@nero/project";
import { vitePlugins } from "@nero/vite/plugins";
import { guardNitro, warn } from "./guards.ts";
import { extendNitro } from "./nitro.ts";
import type { Nuxt } from "./nuxt.ts";

/** What Nuxt expects of a module. It takes the type of the `nero` key from the first parameter. */
export interface NeroModule {
  (options: NeroOptions, nuxt: object): void;
  getMeta(): Promise<{ name: string; configKey: string }>;
}

function setUp(inline: NeroOptions, nuxt: Nuxt): void {
  const { dev: isDev, rootDir, buildDir, vite } = nuxt.options;
  const options = mergeOptions<NeroOptions>(nuxt.options.nero ?? {}, inline);
  const mode = vite.mode ?? (isDev ? "development" : "production");
  const project = openProject(rootDir, options, { mode, envPrefix: vite.envPrefix, emitsCode: true });
  const declarations = new Declarations(project);
  // Vite's root is `app/`, but a Nuxt project keeps `.env` beside `nuxt.config`.
  const envDir = envDirOf(project, vite.envDir ?? rootDir);
  const envFiles = envFilesIn(envDir, project.settings.mode);

  const framework = { root: rootDir, envRemedy: "Name the mode's file with Nuxt's --dotenv" };
  vite.plugins = [...(vite.plugins ?? []), vitePlugins({ ...options, envDir }, framework)];
  const dotEnv = readEnvFiles(envFiles, { isSecondReading: true });
  nuxt.hook("nitro:config", (config) =>
    extendNitro(config, { project, root: toPosix(rootDir), declarations, mode, isDev, dotEnv }),
  );
  nuxt.hook("nitro:init", (nitro) => guardNitro(nitro, project, [processSource(), dotEnv]));
  // Nuxt restarts when one of these changes. It watches its own `.env` already, and two restarts at once break it.
  const ownEnvFile = `${toPosix(rootDir)}/.env`;
  nuxt.options.watch.push(...project.configFiles, ...envFiles.filter((file) => file !== ownEnvFile));

  // In `pages/` or `server/api/`, a declaration would be taken for a route.
  nuxt.options.ignore.push("**/*.d.{yml,yaml}.ts");
  nuxt.hook("nitro:prepare:types", ({ references }) => references.push({ types: "nero/client" }));
  nuxt.hook("prepare:types", async ({ references }) => {
    references.push({ types: "nero/client" });
    await declarations.updateAll(warn);
  });

  // Of the client build, Nuxt publishes only the assets folder.
  nuxt.hook("nitro:build:public-assets", ({ options: { output } }) => {
    const manifest = join(buildDir, "dist/client", MANIFEST_FILE);
    if (existsSync(manifest)) copyFileSync(manifest, join(output.publicDir, MANIFEST_FILE));
  });
}

/** The Nuxt module: configs in pages and in `server/`, their types, and the data block in every head. */
const nero: NeroModule = Object.assign((options: NeroOptions, nuxt: object) => setUp(options, nuxt as Nuxt), {
  getMeta: async () => ({ name: "nero", configKey: "nero" }),
});

export default nero;

import {
  Declarations,
  type NeroOptions,
  nodeMode,
  openProject,
  processSource,
  readProjectEnv,
} from "@nero/project";
import type { Host } from "./host.ts";
import { modulePlugins } from "./module-plugins.ts";
import { OutputScan } from "./output-scan.ts";
import { bareImportsPlugin } from "./plugins/bare-imports.ts";
import { browserFormatPlugin } from "./plugins/browser-format.ts";
import { clientReadsPlugin } from "./plugins/client-reads.ts";
import { manifestPlugin } from "./plugins/manifest.ts";
import { mentionsPlugin } from "./plugins/mentions.ts";
import { outputPlugin } from "./plugins/output.ts";
import { queryPlugin } from "./plugins/query.ts";
import { watchPlugin } from "./plugins/watch.ts";
import { watchInBuild } from "./watch-file.ts";

/** Imports `*.nero.yml` files as modules, in Rollup and Rolldown. */
// The result names no type of Rollup, so that it fits Rolldown and needs neither to be installed.
export function nero(options: NeroOptions = {}): { name: string }[] {
  const project = openProject(process.cwd(), options, {
    mode: nodeMode(process.env, "production"),
    emitsCode: true,
  });
  const envFiles = project.options.envDir ? [readProjectEnv(project)] : [];
  const host: Host = {
    project,
    declarations: new Declarations(project),
    target: project.options.target,
    claimed: new Set(),
    root: process.cwd(),
    sources: () => [processSource(), ...envFiles],
    watch: watchInBuild,
  };
  const ofClient = [
    clientReadsPlugin(host),
    mentionsPlugin(host),
    outputPlugin(host, new OutputScan(host)),
    manifestPlugin(host),
  ];
  return [
    ...modulePlugins(host),
    queryPlugin(host),
    watchPlugin(host),
    ...(host.target === "client" ? ofClient : [bareImportsPlugin(host)]),
    ...(host.target ? [] : [browserFormatPlugin(host)]),
  ];
}

export default nero;

import { join } from "node:path";
import { LeakScan, type NamedSource, type NeroIssue, type Project, parseId } from "@nero/project";
import { announce } from "@nero/rollup/hooks";
import type { Nitro } from "./nuxt.ts";

export const warn = (message: string): void => console.warn(`[nero] ${message}`);

/** Keeps secrets from the pages that Nitro makes, which no Vite plugin sees. */
export function guardNitro({ hooks, options }: Nitro, project: Project, sources: NamedSource[]): void {
  // The error page quotes the file that a failed build names, so a config's error is left only its masked frame.
  hooks.hook("dev:error", (error) => {
    if (error.id && project.handles(parseId(error.id).file))
      Object.assign(error, { id: undefined, loc: undefined });
  });

  hooks.hook("prerender:done", async ({ prerenderedRoutes }) => {
    await project.guarded.search();
    const scan = new LeakScan(project, project.guarded.configs, sources);
    const issues: NeroIssue[] = [];
    for (const { fileName } of scan.size ? prerenderedRoutes : []) {
      const page = join(options.output.publicDir, fileName);
      issues.push(...(await scan.findInFile(page, project.nameOf(page))));
    }
    announce(project, issues, warn);
  });
}

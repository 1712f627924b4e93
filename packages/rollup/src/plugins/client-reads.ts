import { type Compiled, MASKED_EXPORT, type NeroIssue } from "@nero/project";
import type { Plugin } from "rollup";
import { importsOf, serverOnlyReads } from "../client-reads/index.ts";
import { announce, compiledModule, type Host } from "../host.ts";
import { metaOf } from "./compile.ts";

/** Fails a client build that imports a server-only key, and warns where it reads one. */
export function clientReadsPlugin(host: Host): Plugin {
  const { project } = host;
  return {
    name: "nero:client-reads",
    async buildEnd(): Promise<void> {
      if (!host.claimed.size) return;
      const configAt = (id: string): Compiled | undefined =>
        metaOf(this, id) ? compiledModule(host, id) : undefined;
      const codeOf = (id: string): string => this.getModuleInfo(id)?.code ?? "";
      const suspects = [...this.getModuleIds()].flatMap((id) => {
        const config = configAt(id);
        const importers = (config && this.getModuleInfo(id)?.importers) ?? [];
        return importers.filter(
          (importer) => config?.root.holdsServerOnly || codeOf(importer).includes(MASKED_EXPORT),
        );
      });
      const refusals: string[] = [];
      const reads: NeroIssue[] = [];
      for (const id of new Set(suspects)) {
        const importer = { id, code: codeOf(id) };
        // An importer that cannot be parsed has an error of its own, and a missing export still fails the build.
        const imports = await importsOf(this, project, importer, configAt).catch(() => undefined);
        refusals.push(...(imports?.refusals ?? []));
        if (imports) reads.push(...serverOnlyReads(this, project, importer, imports));
      }
      if (refusals.length) this.error(refusals.join("\n"));
      announce(project, reads, (message) => this.warn(message));
    },
  };
}

import { posix } from "node:path";
import {
  cached,
  isWithin,
  type Outline,
  type Project,
  parseId,
  type Root,
  searchableText,
} from "@nero/project";
import { sourceFiles } from "./source-files.ts";
import { withoutComments } from "./source-scan.ts";

const IMPORT = /(?:\bfrom|\bimport|\brequire)\s*\(?\s*(["'`])([^"'`\n]*?\.ya?ml(?:\?[^"'`\n$]*)?)\1/g;

export interface ImportedRoots {
  /**
   * The ways in which a config is read. `undefined` is the one that the mode and the options choose, which also
   * stands for a config that nothing imports.
   */
  of(file: string): (Root | undefined)[];
  isImported(file: string): boolean;
  /** The files that code under a folder imports by a relative path. */
  pathsFrom(folder: string): string[];
}

const searches = new WeakMap<Project, Promise<ImportedRoots>>();

/** Finds each `?root=` that source code imports. A command reads the sources once, however often it asks. */
export function importedRoots(project: Project): Promise<ImportedRoots> {
  return cached(searches, project, () => searchSources(project));
}

/** It goes by text, so an alias is matched by the end of its path. */
async function searchSources(project: Project): Promise<ImportedRoots> {
  const imports: { matches(file: string): boolean; root: Root | undefined }[] = [];
  const paths: [importer: string, file: string][] = [];
  for (const importer of await sourceFiles(project.directory, [], { tests: true, pages: true })) {
    const code = searchableText(importer);
    for (const [, , specifier = ""] of /\.ya?ml/.test(code) ? withoutComments(code).matchAll(IMPORT) : []) {
      const { file, root } = parseId(specifier);
      const ending = file.replace(/^[^/]*/, "");
      const path = file.startsWith(".") && posix.join(importer, "..", file);
      const matches = (config: string): boolean =>
        path ? config === path : !!ending && config.endsWith(ending);
      imports.push({ matches, root });
      if (path) paths.push([importer, path]);
    }
  }
  const configs = await project.findConfigs();
  const unambiguous = imports.filter(({ matches }) => configs.filter(matches).length < 2);
  return {
    isImported: (file) => imports.some(({ matches }) => matches(file)),
    pathsFrom: (folder) => paths.flatMap(([importer, file]) => (isWithin(importer, folder) ? file : [])),
    of(file: string): (Root | undefined)[] {
      const roots = new Set(unambiguous.filter(({ matches }) => matches(file)).map(({ root }) => root));
      return roots.size && !roots.has(undefined) ? [...roots] : [...new Set([undefined, ...roots])];
    },
  };
}

/** A config's outline, or its errors. Sections that source code imports only in groups need not stand alone. */
export async function soundOutline(project: Project, file: string): Promise<Outline> {
  const outline = project.outline(file);
  const roots = outline.report.errorCount ? (await importedRoots(project)).of(file) : [undefined];
  if (roots.includes(undefined)) outline.report.throwIfFailed(project.options.strict);
  else for (const root of roots) project.dryRun(file, root);
  return outline;
}

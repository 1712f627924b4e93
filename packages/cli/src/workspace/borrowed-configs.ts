import { existsSync } from "node:fs";
import { join } from "node:path";
import {
  findFiles,
  foldersUpFrom,
  isWithin,
  type Project,
  packageFolder,
  reachable,
  readPackageFile,
  realPathOf,
  toPosix,
  YAML_NAME,
} from "@nero/project";
import { importedRoots } from "./imported-roots.ts";

/** The folder that a command is about. One project may span a whole workspace, and this is then the current package. */
export function ownFolder({ options, directory }: Project): string {
  return options.workspace ? toPosix(packageFolder(process.cwd())) : directory;
}

/** The configs that this package takes from others: those of its linked dependencies, and those imported by a path. */
export async function borrowedConfigs(project: Project): Promise<string[]> {
  const own = ownFolder(project);
  const [, ...packages] = reachable([toPosix(packageFolder(own))], linkedPackages);
  const found = await Promise.all(packages.map((folder) => findFiles(folder, YAML_NAME)));
  const imported = (await importedRoots(project)).pathsFrom(own).filter((file) => existsSync(file));
  return [...new Set([...found.flat(), ...imported])].filter(
    (file) => project.handles(file) && !isWithin(file, own),
  );
}

function linkedPackages(folder: string): string[] {
  const { dependencies, devDependencies } = readPackageFile(folder);
  return Object.keys({ ...dependencies, ...devDependencies }).flatMap((name) => {
    const installed = foldersUpFrom(folder)
      .map((above) => join(above, "node_modules", name))
      .find(existsSync);
    const path = installed && name !== "nero" && realPathOf(installed);
    return path && !path.includes("/node_modules/") ? path : [];
  });
}

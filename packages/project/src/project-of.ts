import { packageFolder } from "./files/package-file.ts";
import type { NeroOptions } from "./options/options.ts";
import { openProject, type Project, type ProjectHost } from "./project.ts";

/**
 * Opens the project of the files in a folder, whatever the working directory is: that of the nearest
 * `nero.config.*`, else the package that holds them.
 */
export function projectOf(folder: string, inline: NeroOptions, host: ProjectHost): Project {
  const project = openProject(folder, inline, host);
  return project.configFiles.length ? project : openProject(packageFolder(folder), inline, host);
}

import { dependsOn, packageFolder } from "../files/package-file.ts";

/** Frameworks that take every TypeScript file in a folder for a route, unless a name on its path matches `except`. */
const ROUTERS = [
  {
    name: "Astro",
    module: "astro",
    folder: "/src/pages/",
    except: /(^|\/)_/,
    remedy: ", or start its name with _",
  },
  { name: "SolidStart", module: "@solidjs/start", folder: "/src/routes/", remedy: "" },
];

/** Why a declaration must not stand beside this config, if so. */
export function routeObjection(file: string): string | undefined {
  for (const { name, module, folder, except, remedy } of ROUTERS) {
    const at = file.lastIndexOf(folder);
    if (at < 0 || except?.test(file.slice(at + folder.length))) continue;
    if (!dependsOn(packageFolder(file.slice(0, at)), module)) continue;
    return `gets no declaration, because ${name} would take that for a route. Move it out of ${folder.slice(1, -1)}${remedy}.`;
  }
  return undefined;
}

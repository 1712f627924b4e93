import { parseId } from "@nero/project";
import type { Plugin } from "rollup";
import type { Host } from "../host.ts";

const BARE_IMPORT = /\bimport\s*(?:\{\s*\}\s*from\s*)?["']([^"'\n]+)["']/;
/** An alias or a package's `exports` can lead to a config by any name but these. */
const NO_CONFIG = /^node:|\.(?:css|s[ac]ss|less|[cm]?[jt]sx?)$/;

/**
 * `import "./app.nero.yml"` is there for the check at start-up, and `"sideEffects": false` would drop it. A config that
 * is only re-exported and never used may still go, so that an app need not set the variables of another.
 */
export function bareImportsPlugin({ project }: Host): Plugin {
  return {
    name: "nero:bare-imports",
    transform: {
      order: "post",
      filter: { code: BARE_IMPORT },
      async handler(code, importer): Promise<null> {
        for (const [, source = ""] of code.matchAll(new RegExp(BARE_IMPORT, "g"))) {
          if (NO_CONFIG.test(source)) continue;
          // The text may stand in a comment. A real import that fails is the bundler's to report.
          const resolved = await this.resolve(source, importer).catch(() => null);
          if (!resolved || resolved.external) continue;
          if (!project.handles(parseId(resolved.id).file)) continue;
          // The Rolldown of Vite 8.0 lets package.json overrule `true` for a module that it has met already.
          const isEarly = (this.meta as { rolldownVersion?: string }).rolldownVersion?.startsWith("1.0.");
          (await this.load({ ...resolved, moduleSideEffects: true })).moduleSideEffects = isEarly
            ? "no-treeshake"
            : true;
        }
        return null;
      },
    },
  };
}

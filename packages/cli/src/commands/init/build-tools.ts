import { existsSync, readFileSync } from "node:fs";
import { dependsOn, readPackageFile } from "@nero/project";
import { withoutComments } from "../../workspace/source-scan.ts";

/** The tool that builds the project, and where Nero goes in its config. */
export interface BuildTool {
  name: "nuxt" | "astro" | "vite" | "rollup" | "rolldown";
  /** The endings that the tool accepts for its config, in the order in which it tries them. */
  extensions: string[];
  /** Nero's entry for this tool. */
  entry: string;
  /** The keys that lead to the list that takes Nero. */
  list: string[];
  /** A config with nothing but Nero. */
  sample: string;
  /** What public variables start with, unless that is `VITE_`. */
  envPrefix?: string[];
}

const VITE: BuildTool = {
  name: "vite",
  extensions: ["js", "mjs", "ts", "cjs", "mts", "cts"],
  entry: "nero/vite",
  list: ["plugins"],
  sample: `import nero from "nero/vite";
import { defineConfig } from "vite";

export default defineConfig({ plugins: [nero()] });
`,
};

const ROLLUP: BuildTool = {
  name: "rollup",
  extensions: ["mjs", "cjs", "ts", "js", "mts", "cts"],
  entry: "nero/rollup",
  list: ["plugins"],
  sample: `import nero from "nero/rollup";

export default { plugins: [nero({ target: "server" })] }; // "client" for a browser
`,
};

// A framework comes before the bundler that it is built on.
const BUILD_TOOLS: BuildTool[] = [
  {
    name: "nuxt",
    extensions: ["js", "ts", "mjs", "cjs", "mts", "cts"],
    entry: "nero/nuxt",
    list: ["modules"],
    sample: 'export default defineNuxtConfig({ modules: ["nero/nuxt"] });\n',
  },
  {
    name: "astro",
    extensions: ["mjs", "js", "ts", "mts", "cjs", "cts"],
    entry: "nero/vite",
    list: ["vite", "plugins"],
    sample: `import { defineConfig } from "astro/config";
import nero from "nero/vite";

export default defineConfig({ vite: { plugins: [nero()] } });
`,
    envPrefix: ["PUBLIC_"],
  },
  VITE,
  ROLLUP,
  { ...ROLLUP, name: "rolldown" },
];

/** The tool of the working directory: the one with a config, else the one installed, else Vite. */
export function findBuildTool(): BuildTool {
  const tool =
    BUILD_TOOLS.find(existingConfig) ?? BUILD_TOOLS.find(({ name }) => dependsOn(".", name)) ?? VITE;
  return { ...tool, envPrefix: writtenPrefixes(tool) ?? tool.envPrefix };
}

/** The `envPrefix` of the tool's config, if that has exactly one, and as plain text. */
function writtenPrefixes(tool: BuildTool): string[] | undefined {
  const file = existingConfig(tool);
  const code = file ? withoutComments(readFileSync(file, "utf8")) : "";
  const [, setting = "", ...others] = code.split(/\benvPrefix\b/);
  const value = /^["']?\s*:\s*(["']\w+["']|\[(?:\s*["']\w+["']\s*,?)+\s*\])\s*[,}]/.exec(setting)?.[1];
  return others.length ? undefined : (value?.match(/\w+/g) ?? undefined);
}

/** The tool's config, or the name for a new one. */
export function configOf(tool: BuildTool): string {
  const language = existsSync("tsconfig.json") || tool.name === "nuxt" ? "ts" : "js";
  // Nero is ESM only, and outside a module package a plain ending means CommonJS.
  return (
    existingConfig(tool) ??
    `${tool.name}.config.${readPackageFile(".").type === "module" ? "" : "m"}${language}`
  );
}

function existingConfig({ name, extensions }: BuildTool): string | undefined {
  return extensions.map((extension) => `${name}.config.${extension}`).find((file) => existsSync(file));
}

import type { Plugin } from "rolldown";

/**
 * Replaces `loadDependency` by the package's import `#dependencies`, and writes the files behind that. Node and Vite's
 * dev server get an ES module. A bundler cannot follow its `createRequire`, so it gets the same table as CommonJS.
 */
export function lazyDependencies(names: string[]): Plugin {
  const table = names.map((name) => `  "${name}": () => require("${name}"),\n`).join("");
  const code = `const loaders = {\n${table}};\nconst loadDependency = (name) => loaders[name]();\n`;
  const files = {
    "dependencies.js": `import { createRequire } from "node:module";
const require = createRequire(import.meta.url);
${code}export { loadDependency };\n`,
    "dependencies-for-bundlers.js": 'export { loadDependency } from "./dependencies.cjs";\n',
    "dependencies.cjs": `${code}exports.loadDependency = loadDependency;\n`,
  };
  return {
    name: "lazy-dependencies",
    resolveId: {
      filter: { id: /\/load-dependency\.ts$/ },
      handler: () => ({ id: "#dependencies", external: true, moduleSideEffects: false }),
    },
    buildStart(): void {
      for (const [fileName, source] of Object.entries(files))
        this.emitFile({ type: "asset", fileName, source });
    },
  };
}

// Compiles YAML as the plugins do and has Node run the result, without the cost of a bundler.
import { pathToFileURL } from "node:url";
import { compile, Project, tagTable } from "@nero/project";
import { REPOSITORY } from "./project.ts";

const runtime = pathToFileURL(`${REPOSITORY}/dist/runtime.js`).href;
let imports = 0;

export function compileYaml(yaml, { target = "server", ...options } = {}) {
  const { settings, files } = new Project(REPOSITORY, options, { mode: "development", env: {} });
  const path = `${REPOSITORY}/inline.nero.yml`;
  files.supply(path, yaml);
  const tags = tagTable(options.tags && { entries: options.tags, module: "tags" }, true);
  return compile(path, { ...options, ...settings, files, tags, target });
}

export function emit(yaml, { built, ...options } = {}) {
  return compileYaml(yaml, options).emit({
    runtime,
    built,
    tags: "data:text/javascript,export default globalThis.testTags//".concat(imports++),
  });
}

export async function importCode(code, env = {}) {
  globalThis.__NERO_ENV__ = env;
  try {
    return await import(
      `data:text/javascript;base64,${Buffer.from(`${code}\n//${imports++}`).toString("base64")}`
    );
  } finally {
    globalThis.__NERO_ENV__ = undefined;
  }
}

export async function importYaml(yaml, { env, ...options } = {}) {
  globalThis.testTags = options.tags;
  return importCode(emit(yaml, options), env);
}

export async function configOf(yaml, options) {
  return (await importYaml(yaml, options)).default;
}

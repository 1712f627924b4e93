// Compiles YAML as the plugins do and has Node run the result, without the cost of a bundler.
import { pathToFileURL } from "node:url";
import {
  compile,
  emitModule,
  optionsFor,
  parseSource,
  resolveSettings,
  SourceFile,
  tagTable,
} from "@nero/core";
import { REPOSITORY } from "./project.ts";

const runtime = pathToFileURL(`${REPOSITORY}/dist/runtime.js`).href;
let imports = 0;

export function emit(yaml, { target = "server", built, ...options } = {}) {
  const settings = resolveSettings(options, {}, { mode: "development" });
  const file = parseSource(new SourceFile("inline.nero.yml", yaml), options.yamlVersion);
  const tags = tagTable(options.tags && { entries: options.tags, module: "tags" }, true);
  const program = compile(file, { ...optionsFor(settings, `${REPOSITORY}/inline.nero.yml`), tags, target });
  return emitModule(program, {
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

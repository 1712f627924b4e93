import neroForRollup from "nero/rollup";
import neroForVite from "nero/vite";
import { rollup } from "rollup";
import { build, createLogger, mergeConfig } from "vite";

/** A logger that keeps what it is told. */
export function recordingLogger() {
  const messages = [];
  const record = (message) => void messages.push(message);
  return { ...createLogger("silent"), messages, info: record, warn: record, warnOnce: record, error: record };
}

/** The option `plugin` is an instance to use in place of a new one. */
export function viteConfig(project, options, config = {}) {
  const base = {
    root: project.root,
    configFile: false,
    logLevel: "warn",
    customLogger: recordingLogger(),
    plugins: [options?.plugin ?? neroForVite(options)],
  };
  return { ...mergeConfig(base, config), customLogger: base.customLogger };
}

/** Builds `index.html` into `dist`, with source maps. */
export async function buildClient(project, options, config = {}) {
  const inline = viteConfig(
    project,
    options,
    mergeConfig({ mode: "production", build: { sourcemap: true } }, config),
  );
  await build(inline);
  return { output: project.readAll("dist"), log: inline.customLogger.messages.join("\n") };
}

/** Builds `main.js` into `server/main.js`. */
export function buildServer(project, options, config = {}) {
  const base = { mode: "production", build: { ssr: "main.js", outDir: "server", sourcemap: true } };
  return buildWithOutput(project, viteConfig(project, options, mergeConfig(base, config)));
}

async function buildWithOutput(project, inline) {
  await build(inline);
  return { output: project.readAll("server"), log: inline.customLogger.messages.join("\n") };
}

/** The Rollup plugin takes the working directory for the project, as Rollup itself does. */
export function rollupPlugin(project, options) {
  const previous = process.cwd();
  process.chdir(project.root);
  try {
    return neroForRollup({ mode: "production", ...options });
  } finally {
    process.chdir(previous);
  }
}

/** Builds `main.js` into `out/main.js`. */
export async function buildWithRollup(
  project,
  options,
  { format = "es", before = [], after = [], ...rest } = {},
) {
  const warnings = [];
  const bundle = await rollup({
    input: project.path("main.js"),
    plugins: [...before, rollupPlugin(project, options), ...after],
    onwarn: ({ message }) => warnings.push(message),
    ...rest,
  });
  await bundle.write({ dir: project.path("out"), format, name: "app", sourcemap: true });
  await bundle.close();
  return { output: project.readAll("out"), log: warnings.join("\n"), cache: bundle.cache };
}

export async function failureOf(promise) {
  const outcome = await promise.then(
    () => undefined,
    (error) => error,
  );
  if (!outcome) throw new Error("Expected a failure");
  return outcome;
}

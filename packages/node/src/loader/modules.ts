// Compiles what the loader is asked for. Nothing from a `.env` file is written into a module's text, which
// Node may print, cache or hand to a debugger.
import { dirname } from "node:path";
import { fileURLToPath } from "node:url";
import {
  addNew,
  type CompileError,
  cached,
  describeIssue,
  isSourceRequest,
  type NamedSource,
  NeroError,
  needsTags,
  nodeMode,
  type Project,
  pathToKeep,
  projectOf,
  publicEnvModule,
  readProjectEnv,
  realPathOf,
  rootInQuery,
  toLiteral,
  toPosix,
  workspaceNotes,
} from "@nero/project";
import { emitWarning } from "../warnings.ts";
import { LOADER_KEY, VIRTUAL } from "./ids.ts";

// The build puts this file beside this code.
const RUNTIME = new URL("./runtime.js", import.meta.url).href;

/** What the modules of one project take from this process. */
interface Supply {
  env: NamedSource;
  tags: object;
}

const projects = new Map<string, Project>();
const codes = new Map<string, string | undefined>();
const supplies = new Map<string, Supply>();
/** A file that several modules include would have its warnings repeated by each. */
const warned = new Set<string>();

/** Gives the JavaScript of a module, or `undefined` for a YAML file that is not Nero's. */
export function codeOf(id: string): string | undefined {
  try {
    if (!codes.has(id)) codes.set(id, compileModule(id));
    return codes.get(id);
  } catch (error) {
    throw error instanceof NeroError ? withFrame(error) : error;
  }
}

function compileModule(id: string): string | undefined {
  const file = toPosix(fileURLToPath(id));
  const query = new URL(id).search.slice(1);
  const project = projectIn(dirname(file));
  if (file.endsWith(`/${VIRTUAL}`))
    return publicEnvModule(project, [supplyOf(project.directory).env], RUNTIME);
  const path = pathToKeep(file, project.handles) ?? realPathOf(file);
  if (!project.handles(path)) return undefined;
  // Left to Node, it might be run as JavaScript, and a syntax error would quote it.
  if (isSourceRequest({ query }))
    throw new Error(
      `${project.nameOf(path)}: the loader gives a config's values. Read its text with node:fs.`,
    );
  tellWatchMode(() => [path, ...project.includedBy([path])]);

  const entry = { folder: process.cwd(), sources: () => [supplyOf(project.directory).env] };
  for (const note of workspaceNotes(project, path, entry)) emitWarning(note);
  const compiled = project.compile(path, { target: "server", root: rootInQuery(query) });
  for (const warning of compiled.warnings)
    if (addNew(warned, `${project.directory} ${describeIssue(warning)}`)) emitWarning(warning);
  const needsSupply =
    needsTags(compiled) ||
    (compiled.variables.length && Object.keys(supplyOf(project.directory).env.values).length);
  const bridge = needsSupply ? bridgeTo(project) : RUNTIME;
  return compiled.emit({ runtime: bridge, tags: bridge });
}

/** `node --watch` restarts for the files that its child process names. */
function tellWatchMode(files: () => string[]): void {
  if (process.env.WATCH_REPORT_DEPENDENCIES) process.send?.({ "watch:require": files() });
}

function projectIn(folder: string): Project {
  return cached(projects, folder, () => {
    const opened = projectOf(folder, {}, { mode: nodeMode(process.env, "development"), emitsCode: true });
    return cached(projects, opened.directory, () => opened);
  });
}

export function supplyOf(directory: string): Supply {
  const project = projectIn(directory);
  return cached(supplies, project.directory, () => ({
    env: readProjectEnv(project),
    tags: project.tags.entries,
  }));
}

/**
 * The specifier of the runtime, with the project's `.env` files as its last source, and with its tags as the
 * default export: Node itself may be unable to load them. It is a `data:` URL, because on Node 20 the imports of
 * a module that was required pass through no hook.
 */
function bridgeTo(project: Project): string {
  const code = `import * as runtime from ${toLiteral(RUNTIME)};
export * from ${toLiteral(RUNTIME)};
const { env: files, tags } = globalThis[Symbol.for(${toLiteral(LOADER_KEY)})]().supplyOf(${toLiteral(project.directory)});
export const createReader = (env, options) => runtime.withSource(runtime.createReader(env, options), files);
export default tags;`;
  return `data:text/javascript;base64,${Buffer.from(code).toString("base64")}`;
}

/** Of an uncaught error, Node prints the stack and Bun the message, and then each enumerable property. */
function withFrame({ message, issues, frame }: CompileError): Error {
  const error = new NeroError(frame ? `${message}\n\n${frame}\n` : message, issues);
  return Object.defineProperties(error, {
    stack: { value: error.stack },
    message: { value: process.versions.bun ? error.message : message },
    name: { enumerable: false },
    issues: { enumerable: false },
    frame: { value: frame },
  });
}

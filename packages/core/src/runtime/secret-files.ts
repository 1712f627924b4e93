import type { Reader } from "./reader.ts";
import { type Globals, lookUp, type Source } from "./sources.ts";

/**
 * Puts a source in front that has a private variable `NAME` from the file that `NAME_FILE` names. `hidesNames` is for
 * a config that builds a variable's name from something private.
 */
export function withSecretFiles(
  reader: Reader,
  publicNames: RegExp,
  hidesNames?: boolean,
  globals: Globals = globalThis,
): Reader {
  const textOf = (name: string): string | undefined =>
    reader.sources
      .map((source) => (source === files ? "" : lookUp(source, name)))
      .find((text) => text?.trim());

  function load(name: string): string | undefined {
    const path = publicNames.test(name) ? undefined : textOf(`${name}_FILE`);
    if (!path) return undefined;
    const companion = `${hidesNames ? "NAME" : name}_FILE`;
    if (textOf(name)) throw new Error(`and ${companion} are both set: unset one`);
    try {
      const bytes = (globals.process as NodeJS.Process).getBuiltinModule("fs").readFileSync(path);
      return new TextDecoder("utf-8", { fatal: true }).decode(bytes).replace(/\r?\n$/, "");
    } catch (error) {
      throw new Error(
        `cannot be read as text from the file that ${companion} names (${(error as NodeJS.ErrnoException).code})`,
      );
    }
  }

  // A file is read once, because it may be a pipe.
  const files: Source = new Proxy(Object.create(null), {
    get: (read, name: string) => (read[name] ??= load(name)),
  });
  reader.sources.unshift(files);
  // Otherwise the next module to read an exported variable would find both set.
  reader.onExport = (name, target) => Reflect.deleteProperty(target, `${name}_FILE`);
  return reader;
}

/** Whether a problem is a secret's file that is not there, which is much like a variable that is not set. */
export function isUnmounted(problem: string): boolean {
  return problem.endsWith("_FILE names (ENOENT)");
}

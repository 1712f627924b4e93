import type { Reader, Site } from "./reader.ts";
import { type Globals, lookUp, type Source } from "./sources.ts";

/** Lets a private variable `NAME` that is unset come from the file that `NAME_FILE` names. */
export function withSecretFiles(reader: Reader, publicNames: RegExp, globals: Globals = globalThis): Reader {
  const { read, sources, options } = reader;
  const fromFiles: Source = Object.create(null);
  const textOf = (name: string): string | undefined =>
    sources.map((source) => (source === fromFiles ? "" : lookUp(source, name))).find((text) => text?.trim());
  sources.unshift(fromFiles);

  /** Reads the file of a variable, if it has one, and says what is wrong. */
  function load(name: string): string | undefined {
    const path = textOf(`${name}_FILE`);
    if (!path) return undefined;
    if (textOf(name)) return `and ${name}_FILE are both set: unset one`;
    try {
      const bytes = (globals.process as NodeJS.Process).getBuiltinModule("fs").readFileSync(path);
      fromFiles[name] = new TextDecoder("utf-8", { fatal: true }).decode(bytes).replace(/\r?\n$/, "");
      return undefined;
    } catch (error) {
      return `cannot be read as text from the file that ${name}_FILE names (${(error as NodeJS.ErrnoException).code})`;
    }
  }

  reader.read = (name: string | null, site: Site, ...rest): unknown => {
    const forms =
      typeof name !== "string" || publicNames.test(name) ? [] : [name + (options.suffix ?? ""), name];
    const chosen = forms.find((form) => textOf(form) ?? textOf(`${form}_FILE`));
    const problem = chosen && load(chosen);
    if (!problem) return read(name, site, ...rest);
    return reader.report(
      "invalid-variable",
      site,
      site[3] ? problem.replace(chosen, "NAME") : problem,
      chosen,
    );
  };
  // Otherwise the next module to read an exported variable would find both set.
  reader.onExport = (name, target) => Reflect.deleteProperty(target, `${name}_FILE`);
  return reader;
}

// Variables that have more than one name.
import type { Reader } from "./reader.ts";

/** Reads the first of the names that is set. If none is, the outcome is that of `name`. */
function readFirst(
  read: Reader["read"],
  names: string[],
  ...[name, site, coercer, fallback, check]: Parameters<Reader["read"]>
): unknown {
  for (const candidate of names) {
    let isSet = true;
    const value = read(
      candidate,
      site,
      coercer,
      () => {
        isSet = false;
        return null;
      },
      check,
    );
    if (isSet) return value;
  }
  return read(name, site, coercer, fallback, check);
}

/** The key alias: `NAME` with the suffix wins over `NAME`. */
export function withAlias(reader: Reader, suffix: string | undefined): Reader {
  const { read, report } = reader;
  if (!suffix) return reader;
  reader.read = (name, ...rest) =>
    readFirst(read, typeof name === "string" ? [name + suffix] : [], name, ...rest);
  reader.report = (code, site, problem, name) =>
    report(
      code,
      site,
      code === "missing-variable" && !site[3] ? `${problem}, nor is ${name + suffix}` : problem,
      name,
    );
  return reader;
}

/** A reader for one variable, which falls back on its older names. */
export function formerly(reader: Reader, older: string[]): Reader {
  return {
    ...reader,
    read: (name, ...rest) => readFirst(reader.read, [name as string, ...older], name, ...rest),
  };
}

// Variables that have more than one name.
import type { Reader } from "./reader.ts";

/** Reads the first of the names that is set. If none is, the outcome is that of `name`. */
function readFirst(
  read: Reader["read"],
  names: string[],
  ...[name, site, coercer, fallback]: Parameters<Reader["read"]>
): unknown {
  for (const candidate of names) {
    let isSet = true;
    const value = read(candidate, site, coercer, () => {
      isSet = false;
      return null;
    });
    if (isSet) return value;
  }
  return read(name, site, coercer, fallback);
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

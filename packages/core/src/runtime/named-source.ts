// Sources that Nero has read itself, and so can say more about. A built server or client ships none of this.
import { isOn } from "./coercers.ts";
import { ALL_OPTIONAL, type Reader, type Site } from "./reader.ts";
import { lookUp, type Source } from "./sources.ts";

/** One of the sources of variables. In a list of them, the first that has a variable wins. */
export interface NamedSource {
  /** What messages call it. */
  name: string;
  values: Source;
  /** For files: each `file:line` that sets a variable. The first is the one that counts. */
  places?: Record<string, string[]>;
  /** For files: the variables that a line expands. */
  uses?: Map<string, string[]>;
}

/** Adds a source beneath the others. An error about one of its values says where that is set. */
export function withSource(reader: Reader, { values, places }: Omit<NamedSource, "name">): Reader {
  const { find, report } = reader;
  let supplied: string | undefined;
  reader.sources.push(values);
  reader.lenient ||= ALL_OPTIONAL.some((name) => isOn(lookUp(values, name)));
  reader.find = (name, isSet) => {
    supplied = undefined;
    const source = find(name, isSet);
    if (source === values) supplied = name;
    return source;
  };
  reader.report = (code, site, problem, name) => {
    const place = code === "invalid-variable" && name && name === supplied && places?.[name]?.[0];
    return report(code, place ? withRemark(site, `It is set in ${place}`) : site, problem, name);
  };
  return reader;
}

/** A site whose errors start their remarks with this sentence. */
export function withRemark([path, line, column, label, file, ...remarks]: Site, remark: string): Site {
  return [path, line, column, label, file, remark, ...remarks];
}

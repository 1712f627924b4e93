import { instantiate, mayBeNull, optionalPositions } from "../model/helpers.ts";
import type { Program } from "../model/program.ts";
import type { Value, Variable } from "../model/value.ts";
import { assemble, customOf, hasPrivateNames, isComputed } from "../model/values.ts";
import type { Coercer } from "../runtime/coercers.ts";
import { deferMissing } from "../runtime/deferred.ts";
import { choose, derive } from "../runtime/derive.ts";
import { exportVariable } from "../runtime/export.ts";
import { type NamedSource, withSource } from "../runtime/named-source.ts";
import { withAlias } from "../runtime/other-names.ts";
import { createReader, type Reader } from "../runtime/reader.ts";
import { withSecretFiles } from "../runtime/secret-files.ts";
import type { Source } from "../runtime/sources.ts";

type DataOf = (value: Value) => unknown;

export interface EvaluateOptions {
  /** A missing variable throws only when its value is used. */
  defersMissing?: boolean;
}

export interface Probe {
  dataOf: DataOf;
  /** The data of the run-time values that were needed. */
  results: ReadonlyMap<Value, unknown>;
  /** Its issues are those that the module would throw. */
  reader: Reader;
}

/**
 * Does what the emitted module does, with the same runtime, and gives access to each value's data.
 * `!env/export` writes to the first source.
 */
export function evaluate(
  program: Program,
  sources: NamedSource[],
  { defersMissing }: EvaluateOptions = {},
): DataOf {
  const reader = readerFor(program, sources, defersMissing);
  const { dataOf } = run(program, reader, {
    exportsTo: sources[0]?.values,
  });
  reader.finish();
  return dataOf;
}

/** Only takes a look: nothing is thrown or exported, no custom tag runs, and what is not to be had is `null`. */
export function probe(program: Program, sources: NamedSource[]): Probe {
  return run(program, readerFor(program, sources), { isProbe: true });
}

function readerFor(program: Program, sources: NamedSource[], defersMissing = false): Reader {
  const { source, section, suffix, strict, secretFiles, publicNames } = program;
  const base = createReader(undefined, { file: source.name, section, strict });
  const reader = sources.reduce(withSource, withAlias(defersMissing ? deferMissing(base) : base, suffix));
  return secretFiles ? withSecretFiles(reader, publicNames, hasPrivateNames(program)) : reader;
}

function run(
  program: Program,
  reader: Reader,
  { isProbe, exportsTo }: { isProbe?: boolean; exportsTo?: Source },
): Probe {
  const results = new Map<Value, unknown>();

  function dataOf(value: Value): unknown {
    if (value.kind === "literal") return value.value;
    if (!results.has(value)) results.set(value, isProbe && isBeyondProbe(value) ? null : compute(value));
    return results.get(value);
  }

  function compute(value: Value): unknown {
    switch (value.kind) {
      case "variable":
        return read(value);
      case "call":
        return derive(
          reader,
          value.site,
          instantiate(value.helper),
          value.args.map(dataOf),
          optionalPositions(value),
        );
      case "choice":
        return choose(
          reader,
          dataOf(value.condition),
          () => dataOf(value.whenOn),
          () => dataOf(value.otherwise),
          mayBeNull(value.condition),
        );
      case "late":
        return Object.fromEntries(Array.from(value.entries, ([key, member]) => [key, () => dataOf(member)]));
      default:
        return reader.hold(assemble(value, dataOf) as object);
    }
  }

  function read({ site, coercer, ...variable }: Variable): unknown {
    const name = dataOf(variable.name) as string;
    const { fallback } = variable;
    const otherwise = fallback && (fallback.isConstant ? dataOf(fallback) : () => dataOf(fallback));
    return variable.export && program.target === "server"
      ? exportVariable(reader, exportsTo, name, site, otherwise, variable.export.barred)
      : reader.read(name, site, coercer && instantiate<Coercer>(coercer), otherwise);
  }

  for (const value of program.order) if (isComputed(value) && program.eager.has(value)) dataOf(value);
  return { dataOf, results, reader };
}

function isBeyondProbe(value: Value): boolean {
  return value.kind === "unknown" || !!customOf(value);
}

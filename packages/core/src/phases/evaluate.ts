import type { Program } from "../model/program.ts";
import { checkOf, instantiate, mayBeNull, optionalPositions } from "../model/runtime-calls.ts";
import type { Choice, Value, Variable } from "../model/value.ts";
import { assemble, customOf, hasPrivateName, isComputed } from "../model/values.ts";
import type { Coercer } from "../runtime/coercers.ts";
import { deferMissing } from "../runtime/deferred.ts";
import { choose, chooseCase, derive } from "../runtime/derive.ts";
import { exportVariable, withFreshExports } from "../runtime/export.ts";
import { maskLogs } from "../runtime/mask-logs.ts";
import { type NamedSource, withSource } from "../runtime/named-source.ts";
import { formerly, withAlias } from "../runtime/other-names.ts";
import { createReader, type Reader } from "../runtime/reader.ts";
import { withSecretFiles } from "../runtime/secret-files.ts";
import { processEnv, type Source } from "../runtime/sources.ts";
import { Trace } from "./trace.ts";

type Thunk = () => unknown;
type DataOf = (value: Value) => unknown;

export interface EvaluateOptions {
  /** A missing variable throws only when its value is used. */
  defersMissing?: boolean;
  /** What `!env/export` stores gives way to the next run of this file, such as the dev server's. */
  renewsExports?: boolean;
}

export interface ProbeOptions {
  runsTags?: boolean;
}

export interface Probe {
  dataOf: DataOf;
  trace: Trace;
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
  { defersMissing, renewsExports }: EvaluateOptions = {},
): DataOf {
  const reader = readerFor(program, sources, defersMissing);
  const exportsTo = sources[0]?.values;
  if (renewsExports && exportsTo === processEnv()) withFreshExports(reader);
  const dataOf = run(program, reader, { exportsTo });
  reader.finish();
  if (program.maskLogs) maskLogs(dataOf(program.root), dataOf(program.maskedView));
  return dataOf;
}

/**
 * Only takes a look: nothing is thrown, no source is written to, and what is not to be had is `null`. Custom tags run
 * only with `runsTags`.
 */
export function probe(program: Program, given: NamedSource[], { runsTags }: ProbeOptions = {}): Probe {
  const isWritten = (index: number): boolean =>
    !index && program.variables.some((variable) => variable.export);
  const sources = given.map((source, index) =>
    isWritten(index) ? { ...source, values: { ...source.values } } : source,
  );
  const reader = readerFor(program, sources);
  const trace = new Trace(reader, sources);
  return {
    dataOf: run(program, reader, { skipsTags: !runsTags, exportsTo: sources[0]?.values, trace }),
    trace,
    reader,
  };
}

function readerFor(program: Program, sources: NamedSource[], defersMissing = false): Reader {
  const { source, section, suffix, strict, secretFiles, publicNames } = program;
  const base = createReader(undefined, { file: source.name, section, strict });
  const reader = sources.reduce(withSource, withAlias(defersMissing ? deferMissing(base) : base, suffix));
  return secretFiles ? withSecretFiles(reader, publicNames, program.variables.some(hasPrivateName)) : reader;
}

function run(
  program: Program,
  reader: Reader,
  { skipsTags, exportsTo, trace }: { skipsTags?: boolean; exportsTo?: Source; trace?: Trace },
): DataOf {
  const results = new Map<Value, unknown>();

  function dataOf(value: Value): unknown {
    if (value.kind === "literal") return value.value;
    if (!results.has(value)) results.set(value, skipsTags && isBeyondProbe(value) ? null : compute(value));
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
        return decide(value);
      case "late":
        return Object.fromEntries(Array.from(value.entries, ([key, member]) => [key, () => dataOf(member)]));
      default:
        return reader.hold(assemble(value, dataOf) as object);
    }
  }

  function decide({ site, condition, branches, cases }: Choice): unknown {
    const thunks = branches.map((branch, index) => (): unknown => {
      trace?.noteBranch(site, index);
      return dataOf(branch);
    });
    const [whenOn, otherwise] = thunks as [Thunk, Thunk];
    if (!cases) return choose(reader, dataOf(condition), whenOn, otherwise, mayBeNull(condition));
    const table = Object.fromEntries(cases.keys.map((key, index) => [key, thunks[index] as Thunk]));
    const options = {
      otherwise: thunks[cases.keys.length],
      mayBeNull: mayBeNull(condition),
      problem: cases.problem,
    };
    return chooseCase(reader, site, dataOf(condition), table, options);
  }

  function read(variable: Variable): unknown {
    const name = dataOf(variable.name) as string;
    const { site, coercer, fallback } = variable;
    const otherwise = fallback && (fallback.isConstant ? dataOf(fallback) : () => dataOf(fallback));
    const own = variable.formerly ? formerly(reader, variable.formerly) : reader;
    const check = checkOf(variable.checks);
    trace?.startReading(variable);
    return variable.export && program.target === "server"
      ? exportVariable(own, exportsTo, name, site, otherwise, variable.export.barred, check)
      : own.read(name, site, coercer && instantiate<Coercer>(coercer), otherwise, check);
  }

  for (const value of program.order) if (isComputed(value) && program.eager.has(value)) dataOf(value);
  return dataOf;
}

function isBeyondProbe(value: Value): boolean {
  return value.kind === "unknown" || !!customOf(value);
}

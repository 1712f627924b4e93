import { instantiate, optionalPositions } from "../model/helpers.ts";
import type { Program } from "../model/program.ts";
import type { Value } from "../model/value.ts";
import { assemble } from "../model/values.ts";
import type { Coercer } from "../runtime/coercers.ts";
import { derive } from "../runtime/derive.ts";
import { createReader } from "../runtime/reader.ts";
import { exportVariable, type Source } from "../runtime/sources.ts";

/** Does what the emitted module does, with the same runtime, and gives access to each value's data. */
export function evaluate(program: Program, env: Source | undefined): (value: Value) => unknown {
  const { source, section, suffix, order, eager } = program;
  const reader = createReader(env, { file: source.name, section, suffix });
  const results = new Map<Value, unknown>();

  function dataOf(value: Value): unknown {
    if (value.kind === "literal") return value.value;
    if (!results.has(value)) results.set(value, compute(value));
    return results.get(value);
  }

  function compute(value: Value): unknown {
    if (value.kind === "call") {
      return derive(
        reader,
        value.site,
        instantiate(value.helper),
        value.args.map(dataOf),
        optionalPositions(value),
      );
    }
    if (value.kind !== "variable") return assemble(value, dataOf);
    const { fallback, site, coercer } = value;
    const name = dataOf(value.name) as string;
    const result = reader.read(
      name,
      site,
      coercer && instantiate<Coercer>(coercer),
      fallback && (() => dataOf(fallback)),
    );
    return value.isExported && program.target === "server" ? exportVariable(env, name, result) : result;
  }

  for (const value of order)
    if (eager.has(value) && (value.kind === "variable" || value.kind === "call")) dataOf(value);
  reader.finish();
  return dataOf;
}

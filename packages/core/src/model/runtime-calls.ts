import * as runtime from "../runtime/index.ts";
import { isNullable, typeOf } from "./types.ts";
import type { Call, Check, Helper, Value } from "./value.ts";

/** The function or coercer that generated code would use for a helper. */
export function instantiate<Result = (...args: unknown[]) => unknown>({
  name,
  args,
  custom,
  inner,
}: Helper): Result {
  // biome-ignore lint/performance/noDynamicNamespaceImportAccess: the compiler needs all of the runtime
  const exported = runtime[name];
  if (!args) return exported as Result;
  return (exported as (...args: unknown[]) => Result)(
    ...(inner ? [instantiate(inner)] : custom ? [custom.entry] : []),
    ...args,
  );
}

/** The check that generated code would make of a variable's value. */
export function checkOf(checks: Check[] = []): (value: unknown) => void {
  return runtime.must(
    ...checks.map(({ demand, test, args }): Parameters<typeof runtime.must>[0] => [
      demand,
      instantiate({ name: test }),
      ...args,
    ]),
  );
}

/** The positions of a call's arguments for which `null` is an ordinary value, not an absent variable. */
export function optionalPositions({ args }: Call): number[] {
  return args.flatMap((arg, index) => (isNullable(arg) ? [index] : []));
}

/** Whether `null` may be an ordinary value of a condition. */
export function mayBeNull(condition: Value): boolean {
  return typeOf(condition).some(
    (part) => part === "null" || part === "unknown" || (typeof part === "object" && part.kind === "result"),
  );
}

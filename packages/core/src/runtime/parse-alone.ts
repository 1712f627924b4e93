import type { Coercer } from "./coercers.ts";
import type { NeroError } from "./error.ts";

/** Converts the one variable of a browser module that can be invalid, and throws what a reader would. */
export function parseAlone(
  coercer: Coercer,
  text: string,
  fieldsOf: (problem: string) => Pick<NeroError, "message" | "issues">,
): unknown {
  try {
    return coercer.parse(text.trim());
  } catch (error) {
    const { message, issues } = fieldsOf((error as Error).message);
    throw Object.assign(new Error(message), { name: "NeroError", stack: `NeroError: ${message}`, issues });
  }
}

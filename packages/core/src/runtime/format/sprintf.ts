import { refuse } from "../coercers.ts";
import { member } from "../dig.ts";
import { checkLength } from "../text.ts";
import { type Directive, parseFormat, type Slot } from "./directives.ts";
import { formatValue } from "./render.ts";

/** Ruby's `sprintf`, for a format that is known only at run time. */
export function sprintf(format: unknown, ...args: unknown[]): string {
  if (typeof format !== "string") refuse("needs text as its format");

  function argument(slot: Slot): unknown {
    const value = typeof slot === "number" ? args[slot] : member(args[0], slot);
    return value === undefined ? refuse("lacks an argument that its format asks for") : value;
  }
  const size = (field: Directive["width"]): unknown =>
    typeof field === "object" ? argument(field.slot) : field;

  let text = "";
  for (const part of parseFormat(format)) {
    text +=
      typeof part === "string"
        ? part
        : formatValue(
            part.flags + part.conversion,
            argument(part.value),
            size(part.width),
            size(part.precision),
          );
    checkLength(text.length);
  }
  return text;
}

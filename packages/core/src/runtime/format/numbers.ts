import { float, refuse } from "../coercers.ts";

/** Ruby's `Integer()`: fractions are cut off, and text may carry a radix prefix, a bare 0 for octal. */
export function toInteger(value: unknown): bigint {
  if (typeof value === "bigint") return value;
  if (typeof value === "number" && Number.isFinite(value)) return BigInt(Math.trunc(value));
  const text = typeof value === "string" ? value.trim().replace(/([\da-f])_(?=[\da-f])/gi, "$1") : "";
  const [, sign, digits] = /^([-+]?)(0x[\da-f]+|0b[01]+|0o?[0-7]+|0|[1-9]\d*)$/i.exec(text) ?? [];
  if (!digits) refuse("needs an integer for its directive");
  return BigInt(digits.replace(/^0(?=\d)/, "0o")) * (sign === "-" ? -1n : 1n);
}

export function toFloat(value: unknown): number {
  if (typeof value === "number" || typeof value === "bigint") return Number(value);
  try {
    return float.parse(typeof value === "string" ? value.trim() : "");
  } catch {
    return refuse("needs a number for its directive");
  }
}

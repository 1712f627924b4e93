import { refuse } from "../coercers.ts";
import { checkLength, toText } from "../text.ts";
import { floatDigits } from "./float-digits.ts";
import { toFloat, toInteger } from "./numbers.ts";

interface Layout {
  flags: string;
  width: number;
  precision: number | undefined;
}

/** Renders one directive. `spec` is its flags followed by its conversion, such as `+0d`. */
export function formatValue(
  spec: string,
  value: unknown,
  width: unknown = 0,
  precision: unknown = -1,
): string {
  const conversion = spec.slice(-1);
  const [columns, digits] = [toSize(width), toSize(precision)];
  checkLength(Math.max(Math.abs(columns), digits));
  const layout: Layout = {
    flags: spec.slice(0, -1) + (columns < 0 ? "-" : ""),
    width: Math.abs(columns),
    precision: digits < 0 ? undefined : digits,
  };
  if (conversion === "s") return pad(truncate(toText(value), layout.precision), layout);
  if (conversion === "c") return pad(character(value), layout);
  return ("feEgG".includes(conversion) ? renderFloat : renderInteger)(value, conversion, layout);
}

function toSize(value: unknown): number {
  return typeof value === "number" && !Number.isNaN(value)
    ? Math.trunc(value)
    : refuse("needs a number for a * width or precision");
}

function truncate(text: string, length: number | undefined): string {
  return length === undefined ? text : [...text.slice(0, length * 2)].slice(0, length).join("");
}

function character(value: unknown): string {
  if (typeof value === "string") return truncate(value, 1);
  const code = Number(toInteger(value));
  return code >= 0 && code <= 0x10ffff ? String.fromCodePoint(code) : refuse("needs a code point for %c");
}

function pad(text: string, { flags, width }: Layout): string {
  const spaces = " ".repeat(Math.max(0, width - [...text.slice(0, width * 2)].length));
  return flags.includes("-") ? text + spaces : spaces + text;
}

function sign(isNegative: boolean, flags: string): string {
  if (isNegative) return "-";
  return flags.includes("+") ? "+" : flags.includes(" ") ? " " : "";
}

function padNumber(prefix: string, digits: string, layout: Layout, allowsZeros: boolean): string {
  const zeros = allowsZeros && layout.flags.includes("0") && !layout.flags.includes("-");
  return pad(prefix + digits.padStart(zeros ? layout.width - prefix.length : 0, "0"), layout);
}

function renderInteger(input: unknown, conversion: string, layout: Layout): string {
  const { flags, precision } = layout;
  const value = toInteger(input);
  const radix = { x: 16, o: 8, b: 2 }[conversion.toLowerCase()] ?? 10;
  if (value < 0 && radix !== 10 && !sign(false, flags)) {
    refuse(`cannot write a negative number with %${conversion}: use %+${conversion}`);
  }
  const magnitude = precision === 0 && !value ? "" : (value < 0 ? -value : value).toString(radix);
  let digits = (conversion === "X" ? magnitude.toUpperCase() : magnitude).padStart(precision ?? 0, "0");
  let prefix = sign(value < 0, flags);
  if (flags.includes("#") && radix === 8) digits = digits.startsWith("0") ? digits : `0${digits}`;
  else if (flags.includes("#") && radix !== 10 && value) prefix += `0${conversion}`;
  return padNumber(prefix, digits, layout, precision === undefined);
}

function renderFloat(input: unknown, conversion: string, layout: Layout): string {
  const { flags, precision = 6 } = layout;
  if (
    conversion === "f" &&
    (typeof input === "bigint" || Number.isSafeInteger(input)) &&
    !Object.is(input, -0)
  ) {
    const whole = toInteger(input);
    const digits = `${whole < 0 ? -whole : whole}${precision ? "." : ""}${"0".repeat(precision)}`;
    return padNumber(sign(whole < 0, flags), digits, layout, true);
  }
  const value = toFloat(input);
  const prefix = sign(value < 0 || Object.is(value, -0), flags);
  if (!Number.isFinite(value)) return pad(prefix + (Number.isNaN(value) ? "NaN" : "Inf"), layout);
  const digits = floatDigits(Math.abs(value), conversion.toLowerCase(), precision, flags.includes("#"));
  return padNumber(prefix, "EG".includes(conversion) ? digits.toUpperCase() : digits, layout, true);
}

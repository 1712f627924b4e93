const MAX_STRING_LENGTH = 8_388_608;

/** A `RangeError` marks a limit, as opposed to a wrong value. */
export function checkLength(length: number): void {
  if (length > MAX_STRING_LENGTH) throw new RangeError("exceeds the limit of 8 MiB for a computed string");
}

/** A value as Ruby's `to_s` writes it. */
export function toText(value: unknown): string {
  if (value === null) return "";
  if (typeof value === "number") return numberText(value);
  if (typeof value === "symbol") return value.description ?? "";
  if (value instanceof Date) return value.toISOString();
  if (typeof value !== "object" || value instanceof URL) return String(value);
  throw new Error("cannot make text of a list or mapping");
}

function numberText(value: number): string {
  if (Number.isInteger(value) || !(Math.abs(value) < 1e-4)) return String(value);
  return value
    .toExponential()
    .replace(/^(-?\d)e/, "$1.0e")
    .replace(/e-(\d)$/, "e-0$1");
}

/** One UTF-16 unit as JavaScript and JSON escape it. */
export function unicodeEscape(unit: string): string {
  return `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
}

export function join(parts: unknown[]): string {
  let text = "";
  for (const part of parts) {
    text += toText(part);
    checkLength(text.length);
  }
  return text;
}

export function concat(...parts: unknown[]): string {
  return join(parts);
}

export function joinPath(...parts: unknown[]): string {
  if (parts.includes(null)) throw new Error("has a part that is null");
  const texts = parts.map(toText).filter(Boolean);
  const trimmed = texts.map((text, index) => {
    let start = 0;
    let end = text.length;
    if (index < texts.length - 1) while (text[end - 1] === "/") end--;
    if (index > 0) while (text[start] === "/") start++;
    const inner = start < end ? text.slice(start, end) : "";
    return index > 0 && (inner || index === texts.length - 1) ? `/${inner}` : inner;
  });
  return join(trimmed);
}

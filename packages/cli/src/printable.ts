/** Data that YAML, or JSON, can write without losing it. */
export function printable(data: unknown, isJson: boolean): unknown {
  if (typeof data === "symbol") return data.description;
  if (typeof data === "bigint" || (typeof data === "number" && !Number.isFinite(data)))
    return isJson ? String(data) : data;
  if (typeof data !== "object" || data === null) return data;
  if (data instanceof Date) return data.toJSON();
  if (data instanceof URL || data instanceof RegExp) return String(data);
  if (Symbol.iterator in data)
    return Array.from(data as Iterable<unknown>, (item) => printable(item, isJson));
  return Object.fromEntries(
    Object.entries(data)
      .filter(([, item]) => item !== undefined)
      .map(([key, item]) => [key, printable(item, isJson)]),
  );
}

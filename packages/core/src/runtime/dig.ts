/** The position that a key names in a list; negative ones count from the end. */
export function listIndex(key: unknown, length: number): number {
  const index = /^-?\d+$/.test(String(key)) ? Number(key) : length;
  return index < 0 ? index + length : index;
}

/** One step of a path, or `undefined` if the container has no such member. */
export function member(container: unknown, key: unknown): unknown {
  if (Array.isArray(container)) return container[listIndex(key, container.length)];
  if (container instanceof Map) return container.get(key);
  if (typeof container !== "object" || container === null) return undefined;
  const name = String(key);
  return Object.hasOwn(container, name) ? (container as Record<string, unknown>)[name] : undefined;
}

export function dig(container: unknown, ...path: unknown[]): unknown {
  const value = path.reduce(member, container);
  if (value === undefined) throw new Error("leads to no value");
  return value;
}

/** `dig` in a mapping where some members, the `links`, are themselves the key of another member. */
export function follow(container: object, links: object, key: unknown, ...rest: unknown[]): unknown {
  const keys = new Set([key]);
  let last = key;
  for (last of keys) keys.add(member(links, last) ?? last);
  return dig(container, last, ...rest);
}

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

/** `dig` in a mapping whose `late` members are computed only if they are chosen. */
export function follow(
  container: object,
  late: Record<string, unknown>,
  key: unknown,
  ...rest: unknown[]
): unknown {
  const compute = member(late, key) as (() => unknown) | boolean | undefined;
  if (compute === undefined) return dig(container, key, ...rest);
  // A member is `false` while it is computed, and `true` once a circle has led back to it. All on the circle fail.
  late[String(key)] = typeof compute === "boolean";
  if (typeof compute === "boolean") return dig(undefined);
  const value = compute();
  late[String(key)] = compute;
  return dig(Object.values(late).includes(true) ? undefined : value, ...rest);
}
